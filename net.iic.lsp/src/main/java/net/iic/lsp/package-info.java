/** The language server for {@code .pn} files. Start at {@link net.iic.lsp.Server}. */
package net.iic.lsp;
