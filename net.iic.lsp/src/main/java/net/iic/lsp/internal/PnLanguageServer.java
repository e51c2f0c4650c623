package net.iic.lsp.internal;

import java.util.List;
import java.util.concurrent.CompletableFuture;

import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SaveOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

import net.iic.dsl.internal.editor.PnDocument;

/** Starts and ends the service, and takes the settings. {@link DocumentService} answers all that concerns a file. */
final class PnLanguageServer implements LanguageServer, WorkspaceService {
    private final ServerContext context = new ServerContext();
    private final DocumentService documents = new DocumentService(context);

    void connect(LanguageClient client) {
        context.connect(client);
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        context.setFeatures(ClientFeatures.of(params.getCapabilities()));
        context.setSettings(Settings.DEFAULTS.changedBy(params.getInitializationOptions()));
        context.inBackground(PnDocument::warmUp);
        ServerInfo name = new ServerInfo("iic", PnLanguageServer.class.getPackage().getImplementationVersion());
        return CompletableFuture.completedFuture(new InitializeResult(capabilities(), name));
    }

    private static ServerCapabilities capabilities() {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(new SaveOptions(false));
        ServerCapabilities offers = new ServerCapabilities();
        offers.setPositionEncoding(PositionEncodingKind.UTF16);
        offers.setTextDocumentSync(sync);
        offers.setCompletionProvider(new CompletionOptions());
        offers.setHoverProvider(true);
        offers.setDefinitionProvider(true);
        offers.setReferencesProvider(true);
        offers.setDocumentHighlightProvider(true);
        offers.setRenameProvider(new RenameOptions(true));
        offers.setDocumentFormattingProvider(true);
        offers.setDocumentSymbolProvider(true);
        offers.setFoldingRangeProvider(true);
        offers.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix, CodeActionKind.Refactor)));
        offers.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(TokenEncoder.LEGEND, true, true));
        offers.setInlayHintProvider(true);
        return offers;
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        context.finishRequests();
        documents.closeAll();
        context.close();
        return CompletableFuture.completedFuture(null);
    }

    /** Does nothing, since the {@link Connection} ends on this message. */
    @Override
    public void exit() {
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return this;
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        Settings before = context.settings();
        context.setSettings(before.changedBy(params.getSettings()));
        if (!context.settings().equals(before)) {
            documents.verifyAllAgain();
        }
    }

    /** Does nothing, since no {@code .pn} file refers to another. */
    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    }
}
