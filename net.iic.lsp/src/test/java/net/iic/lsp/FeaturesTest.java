package net.iic.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;

@Timeout(60)
class FeaturesTest {
    /** The first name on the first two lines has a letter outside the Basic Multilingual Plane. */
    private static final String MUTEX = """
            place 𝔦dle = 2, lock = 1, critical
            transition enter: 𝔦dle + lock -> critical
            transition leave: critical -> 𝔦dle + lock
            property mutex: never critical >= 2
            property busy: never critical >= 1
            """;
    private static final String RICH = "capabilities: {workspace: {inlayHint: {refreshSupport: true}}, textDocument: {"
            + "hover: {contentFormat: ['markdown']}, completion: {completionItem: {snippetSupport: true}}, "
            + "documentSymbol: {hierarchicalDocumentSymbolSupport: true}}}";

    private Editor editor;

    @BeforeEach
    void start() throws IOException {
        editor = new Editor();
    }

    @AfterEach
    void stop() throws IOException {
        editor.close();
    }

    /** Follows keys and indices into some JSON. */
    private static JsonElement in(JsonElement json, String path) {
        JsonElement found = json;
        for (String step : path.split("/")) {
            found = found instanceof JsonArray array ? array.get(Integer.parseInt(step))
                    : found.getAsJsonObject().get(step);
        }
        return found;
    }

    private static List<String> each(JsonElement array, String path) {
        return array.getAsJsonArray().asList().stream().map(item -> in(item, path).getAsString()).toList();
    }

    private static JsonElement range(int line, int start, int end) {
        return Editor.json(Editor.range(line, start, line, end));
    }

    private String hover(int line, int character) throws IOException {
        return in(editor.result("textDocument/hover", Editor.at(line, character)), "contents/value").getAsString();
    }

    @Test
    void openingGivesVerdictsWithTheStepsOfTheTrace() throws IOException {
        editor.open(RICH, MUTEX);
        JsonArray verdicts = editor.diagnostics("'mutex'", "'busy'");
        assertEquals(List.of("3", "1"), each(verdicts, "severity"));
        assertEquals(range(4, 9, 13), in(verdicts, "1/range"));
        assertEquals(List.of("1. enter: 𝔦dle = 1, lock = 0, critical = 1"),
                each(in(verdicts, "1/relatedInformation"), "message"));
        assertEquals(range(1, 11, 16), in(verdicts, "1/relatedInformation/0/location/range"));
        assertTrue(hover(3, 10).contains("Invariant, checked:"));
        assertTrue(hover(4, 10).contains("Counterexample in 1 step"));
    }

    @Test
    void typingGivesMistakesAndTakesVerdictsAwayUntilTheNextSave() throws IOException {
        editor.open(RICH, MUTEX.replace("\n", "\r\n"));
        editor.diagnostics("'mutex'");
        editor.change(Editor.range(1, 26, 1, 30), "lok");
        JsonArray mistakes = editor.diagnostics();
        assertEquals(List.of("unknown-name"), each(mistakes, "code"));
        assertEquals(range(1, 26, 29), in(mistakes, "0/range"));
        JsonElement fixes = editor.result("textDocument/codeAction",
                Editor.DOCUMENT + ", range: " + range(1, 27, 27) + ", context: {diagnostics: []}");
        assertEquals("lock", in(in(fixes, "0/edit/changes").getAsJsonObject().get(Editor.URI), "0/newText")
                .getAsString());

        editor.change(null, MUTEX.replace("lock = 1", "lock = 2"));
        assertEquals(0, editor.diagnostics().size());
        editor.notify("textDocument/didSave", Editor.DOCUMENT);
        assertEquals(List.of("violated", "violated"), each(editor.diagnostics("'mutex'", "'busy'"), "code"));

        editor.notify("textDocument/didClose", Editor.DOCUMENT);
        editor.await(message -> Editor.json("{uri: '" + Editor.URI + "', diagnostics: []}")
                .equals(message.get("params")));
    }

    @Test
    void namesAreFoundAndRenamedBehindWideCharacters() throws IOException {
        editor.open("", MUTEX);
        assertEquals(range(0, 17, 21), in(editor.result("textDocument/definition", Editor.at(1, 27)), "0/range"));
        assertEquals(List.of("26", "38"), each(editor.result("textDocument/references",
                Editor.at(0, 18) + ", context: {includeDeclaration: false}"), "range/start/character"));
        assertEquals(range(1, 18, 23), editor.result("textDocument/prepareRename", Editor.at(1, 19)));
        JsonElement edits = in(editor.result("textDocument/rename", Editor.at(0, 18) + ", newName: 'the key'"),
                "changes").getAsJsonObject().get(Editor.URI);
        assertEquals(List.of("17", "26", "38"), each(edits, "range/start/character"));
        assertEquals("\"the key\"", in(edits, "0/newText").getAsString());
        assertEquals(-32803, editor.errorCode("textDocument/rename", Editor.at(0, 18) + ", newName: 'critical'"));
    }

    @Test
    void completionOffersNamesAndSnippets() throws IOException {
        editor.open(RICH, "place 𝔦dle, lock\ntransition t: 𝔦dle + lo\n\ntra");
        JsonElement names = editor.result("textDocument/completion", Editor.at(1, 24));
        assertEquals("lock", in(names, "0/label").getAsString());
        assertEquals(range(1, 22, 24), in(names, "0/textEdit/range"));
        assertTrue(each(editor.result("textDocument/completion", Editor.at(3, 3)), "textEdit/newText").stream()
                .anyMatch(text -> text.startsWith("transition ${1:")));
    }

    @Test
    void symbolsFoldsAndFormattingFollowTheText() throws IOException {
        editor.open(RICH, "channel   wire carries a,\n    b\n");
        JsonElement symbols = editor.result("textDocument/documentSymbol", Editor.DOCUMENT);
        assertEquals(List.of("a", "b"), each(in(symbols, "0/children"), "name"));
        assertEquals(List.of("1"), each(editor.result("textDocument/foldingRange", Editor.DOCUMENT), "endLine"));
        assertEquals(range(0, 7, 10), in(editor.result("textDocument/formatting", Editor.DOCUMENT), "0/range"));
    }

    @Test
    void semanticTokensTellNamesApartAndSplitCommentsIntoLines() throws IOException {
        editor.open("", "/* 😀\r\n*/ place 𝔦\ntransition t: 𝔦 ->");
        assertEquals(Editor.json("[0,0,5,1,0, 1,0,2,1,0, 0,3,5,0,0, 0,6,2,6,1, "
                + "1,0,10,0,0, 0,11,1,10,1, 0,1,1,3,0, 0,2,2,6,0, 0,3,2,3,0]"),
                in(editor.result("textDocument/semanticTokens/full", Editor.DOCUMENT), "data"));
    }

    @Test
    void aUsersCommentStaysTextInAHover() throws IOException {
        editor.open(RICH, "// <b>[x](y)\nplace \"```\"");
        String hover = hover(1, 8);
        assertTrue(hover.startsWith("````pn\n") && hover.contains("\\<b\\>\\[x\\](y)"), hover);
    }

    @Test
    void inferredBoundsAreHintsThatCanBecomeProperties() throws IOException {
        editor.open(RICH, MUTEX);
        editor.await(message -> message.toString().contains("workspace/inlayHint/refresh"));
        JsonElement hints = editor.result("textDocument/inlayHint",
                Editor.DOCUMENT + ", range: " + Editor.range(0, 0, 9, 0));
        assertEquals(List.of("≤ 2", "≤ 1", "≤ 1"), each(hints, "label"));
        assertEquals(List.of("15", "25", "35"), each(hints, "position/character"));
        assertTrue(hover(0, 18).contains("Place lock never has more than 1 token"));
        assertEquals(List.of("Insert as property: always lock <= 1"), each(editor.result("textDocument/codeAction",
                Editor.DOCUMENT + ", range: " + range(0, 18, 18)), "title"));
    }

    @Test
    void settingsTurnTheEngineOffAndOn() throws IOException {
        editor.open("initializationOptions: {verifyOnSave: false, timeoutSeconds: 'soon'}", MUTEX);
        assertEquals(0, editor.result("textDocument/inlayHint",
                Editor.DOCUMENT + ", range: " + Editor.range(0, 0, 9, 0)).getAsJsonArray().size());
        assertTrue(hover(3, 10).contains("not verified"));
        editor.notify("workspace/didChangeConfiguration", "settings: {iic: {verifyOnSave: true}}");
        assertEquals(List.of("holds", "violated"), each(editor.diagnostics("'mutex'", "'busy'"), "code"));
    }
}
