package net.iic.acceptance;

import static net.iic.acceptance.Build.PROJECT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

import net.iic.releng.Folders;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;

/** A Markdown page of the manual. */
record Page(Path file, Node document) {

    /**
     * A fenced block of code.
     *
     * @param info the words after the opening fence, of which the first is the language
     */
    record Block(int line, List<String> info, String text) {
        private static final String FILE = "file=";

        boolean is(String language) {
            return info.get(0).equals(language);
        }

        /** The name under which the reader is meant to have saved it. */
        Optional<String> file() {
            return info.stream().filter(word -> word.startsWith(FILE)).map(word -> word.substring(FILE.length()))
                    .findFirst();
        }
    }

    static Page read(Path file) throws IOException {
        Parser parser = Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS).build();
        return new Page(file, parser.parse(Files.readString(file)));
    }

    /** The pages at the root and in {@code docs}. */
    static List<Page> all() throws IOException {
        List<Page> pages = new ArrayList<>();
        for (Path folder : List.of(PROJECT.root(), PROJECT.root().resolve("docs"))) {
            for (Path file : Folders.list(folder)) {
                if (file.toString().endsWith(".md")) {
                    pages.add(read(file));
                }
            }
        }
        return pages;
    }

    List<Block> blocks() {
        return nodes(FencedCodeBlock.class).map(code -> new Block(code.getSourceSpans().get(0).getLineIndex() + 1,
                List.of(code.getInfo().split(" +")), code.getLiteral())).toList();
    }

    /** Where its links and images point, as written. */
    List<String> links() {
        return Stream.concat(nodes(Link.class).map(Link::getDestination), nodes(Image.class).map(Image::getDestination))
                .toList();
    }

    /** The fragments that name its headings, as GitHub forms them. */
    List<String> anchors() {
        return nodes(Heading.class).map(TextContentRenderer.builder().build()::render)
                .map(title -> title.strip().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", ""))
                .map(title -> title.replace(' ', '-'))
                .toList();
    }

    @Override
    public String toString() {
        return PROJECT.root().relativize(file).toString();
    }

    private <T extends Node> Stream<T> nodes(Class<T> type) {
        return tree(document).filter(type::isInstance).map(type::cast);
    }

    private static Stream<Node> tree(Node node) {
        Stream<Node> children = Stream.iterate(node.getFirstChild(), child -> child != null, Node::getNext);
        return Stream.concat(Stream.of(node), children.flatMap(Page::tree));
    }
}
