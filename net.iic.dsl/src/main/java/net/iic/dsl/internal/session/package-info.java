/**
 * "Verify on save", for any editor: the workbench and the language server supply only threads, files and display. Start
 * at {@link net.iic.dsl.internal.session.Session}.
 */
package net.iic.dsl.internal.session;
