/** Translates between the Language Server Protocol and the editor services and sessions of {@code net.iic.dsl}. */
package net.iic.lsp.internal;
