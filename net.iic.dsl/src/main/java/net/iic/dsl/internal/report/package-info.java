/**
 * Words verdicts, traces and warnings for people. The command line, the workbench and the language server all take
 * their text from here, and add only layout. Start at {@link net.iic.dsl.internal.report.Explanation}.
 */
package net.iic.dsl.internal.report;
