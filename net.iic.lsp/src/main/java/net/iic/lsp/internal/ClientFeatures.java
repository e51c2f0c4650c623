package net.iic.lsp.internal;

import java.util.Optional;

import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;

/**
 * The capabilities of an editor that change the form of an answer.
 *
 * @param markdown whether it renders that in a hover
 * @param snippets whether a completion may have fields to fill in
 * @param symbolTree whether symbols may be nested
 * @param hintRefresh whether it can be told to ask for inlay hints again
 */
record ClientFeatures(boolean markdown, boolean snippets, boolean symbolTree, boolean hintRefresh) {
    /** Any part of the capabilities may be null. */
    static ClientFeatures of(ClientCapabilities capabilities) {
        Optional<ClientCapabilities> all = Optional.ofNullable(capabilities);
        Optional<TextDocumentClientCapabilities> text = all.map(ClientCapabilities::getTextDocument);
        return new ClientFeatures(
                text.map(TextDocumentClientCapabilities::getHover).map(HoverCapabilities::getContentFormat)
                        .filter(formats -> formats.contains(MarkupKind.MARKDOWN)).isPresent(),
                text.map(TextDocumentClientCapabilities::getCompletion).map(CompletionCapabilities::getCompletionItem)
                        .map(CompletionItemCapabilities::getSnippetSupport).orElse(false),
                text.map(TextDocumentClientCapabilities::getDocumentSymbol)
                        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport).orElse(false),
                all.map(ClientCapabilities::getWorkspace).map(WorkspaceClientCapabilities::getInlayHint)
                        .map(InlayHintWorkspaceCapabilities::getRefreshSupport).orElse(false));
    }
}
