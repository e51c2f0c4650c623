package net.iic.lsp.internal;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintKind;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;

import net.iic.dsl.TextRange;
import net.iic.dsl.internal.editor.Occurrence;
import net.iic.dsl.internal.editor.Rename;
import net.iic.dsl.internal.session.Fact;

/**
 * Keeps the open files, and answers requests about them. A request is about the version that the file has when it
 * arrives, and is answered in the background.
 */
final class DocumentService implements TextDocumentService {
    /** A request about an old version is still answered, unless compiling that takes longer than this. */
    private static final Duration PATIENCE_WITH_OLD_TEXT = Duration.ofSeconds(2);
    /** Many editors ask for inlay hints only once, right after opening a file. */
    private static final Duration PATIENCE_FOR_HINTS = Duration.ofSeconds(5);

    private final ServerContext context;
    private final Map<String, OpenFile> files = new HashMap<>();

    DocumentService(ServerContext context) {
        this.context = context;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        OpenFile file = new OpenFile(context, new Version(Objects.requireNonNull(item.getUri(), "the uri is missing"),
                item.getVersion(), Objects.requireNonNull(item.getText(), "the text is missing")));
        Optional.ofNullable(files.put(item.getUri(), file)).ifPresent(OpenFile::close);
        file.save();
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        OpenFile file = file(params.getTextDocument());
        Version version = file.current();
        for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
            version = version.changed(params.getTextDocument().getVersion(), change);
        }
        file.edit(version);
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        OpenFile file = file(params.getTextDocument());
        if (params.getText() != null) {
            Version last = file.current();
            file.edit(last.changed(last.number(), new TextDocumentContentChangeEvent(params.getText())));
        }
        file.save();
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        String uri = params.getTextDocument().getUri();
        file(params.getTextDocument()).close();
        files.remove(uri);
        context.client().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
    }

    void verifyAllAgain() {
        files.values().forEach(OpenFile::verifyAgain);
    }

    void closeAll() {
        files.values().forEach(OpenFile::close);
        files.clear();
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return fromText(params.getTextDocument(), version -> Either.forLeft(
                Completions.at(version, version.offsetOf(params.getPosition()), context.features().snippets())));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        OpenFile file = file(params.getTextDocument());
        return compiled(params.getTextDocument(), version -> HoverText.at(version,
                version.offsetOf(params.getPosition()), file.resultsFor(version), context.features().markdown())
                .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return compiled(params.getTextDocument(), version -> Either.forLeft(version.document()
                .definition(version.offsetOf(params.getPosition())).map(version::location).stream().toList()));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        boolean withDeclaration = params.getContext() == null || params.getContext().isIncludeDeclaration();
        return compiled(params.getTextDocument(), version -> occurrences(version, params.getPosition())
                .filter(each -> withDeclaration || !each.isDeclaration()).map(each -> version.location(each.range()))
                .toList());
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return compiled(params.getTextDocument(), version -> occurrences(version, params.getPosition())
                .map(each -> new DocumentHighlight(version.range(each.range()),
                        each.isDeclaration() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
                .toList());
    }

    private static Stream<Occurrence> occurrences(Version version, Position position) {
        return version.document().occurrences(version.offsetOf(position)).stream();
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return compiled(params.getTextDocument(), version -> version.document()
                .nameAt(version.offsetOf(params.getPosition())).map(version::range)
                .map(Either3::<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forFirst).orElse(null));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        if (params.getNewName() == null) {
            throw Connection.error(ResponseErrorCode.InvalidParams, "the new name is missing");
        }
        return compiled(params.getTextDocument(), version -> {
            Rename rename = version.document().rename(version.offsetOf(params.getPosition()), params.getNewName());
            if (rename instanceof Rename.Refused refusal) {
                throw Connection.error(ResponseErrorCode.RequestFailed, refusal.reason());
            }
            return version.workspaceEdit(((Rename.Edits) rename).edits());
        });
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return fromText(params.getTextDocument(),
                version -> version.document().format().stream().map(version::edit).toList());
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return fromText(params.getTextDocument(), version -> Symbols.of(version, context.features().symbolTree()));
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return fromText(params.getTextDocument(), version -> version.document().folds().stream().map(version::range)
                .map(range -> new FoldingRange(range.getStart().getLine(), range.getEnd().getLine())).toList());
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        OpenFile file = file(params.getTextDocument());
        List<String> only = params.getContext() == null ? null : params.getContext().getOnly();
        return compiled(params.getTextDocument(), version -> CodeActions
                .within(version, version.rangeOf(params.getRange()), file.resultsFor(version)).stream()
                .filter(action -> only == null || only.contains(action.getKind()))
                .map(Either::<Command, CodeAction>forRight).toList());
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return compiled(params.getTextDocument(),
                version -> TokenEncoder.of(version, new TextRange(0, version.text().length())));
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensRange(SemanticTokensRangeParams params) {
        return compiled(params.getTextDocument(),
                version -> TokenEncoder.of(version, version.rangeOf(params.getRange())));
    }

    @Override
    public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
        OpenFile file = file(params.getTextDocument());
        Version version = file.current();
        TextRange wanted = version.rangeOf(params.getRange());
        return context.answer(request -> file.awaitResults(version, PATIENCE_FOR_HINTS, request).stream()
                .flatMap(results -> results.facts().stream()).filter(fact -> wanted.touches(fact.declaration().end()))
                .map(fact -> hint(version, fact)).toList());
    }

    private static InlayHint hint(Version version, Fact fact) {
        InlayHint hint = new InlayHint(version.position(fact.declaration().end()), Either.forLeft(fact.label()));
        hint.setKind(InlayHintKind.Type);
        hint.setTooltip(fact.description());
        hint.setPaddingLeft(true);
        return hint;
    }

    /** Answers from the tokens alone, without waiting for the compiler. */
    private <T> CompletableFuture<T> fromText(TextDocumentIdentifier id, Function<Version, T> service) {
        Version version = file(id).current();
        return context.answer(request -> service.apply(version));
    }

    private <T> CompletableFuture<T> compiled(TextDocumentIdentifier id, Function<Version, T> service) {
        OpenFile file = file(id);
        Version version = file.current();
        long start = System.nanoTime();
        return context.answer(request -> {
            try {
                version.document().compilation(() -> request.isCanceled()
                        || !file.has(version) && System.nanoTime() - start > PATIENCE_WITH_OLD_TEXT.toNanos());
            } catch (CancellationException cancelled) {
                throw Connection.error(ResponseErrorCode.ContentModified, "the text has changed");
            }
            return service.apply(version);
        });
    }

    private OpenFile file(TextDocumentIdentifier id) {
        OpenFile file = id == null ? null : files.get(id.getUri());
        if (file == null) {
            throw Connection.error(ResponseErrorCode.InvalidParams,
                    id == null ? "the document is missing" : "the document is not open: " + id.getUri());
        }
        return file;
    }
}
