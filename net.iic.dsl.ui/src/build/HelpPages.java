import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/** Makes the pages and the table of contents of Eclipse Help. Arguments: the docs folder, the bundle's help folder. */
public final class HelpPages {
    private static final String BOOK = "IIC Petri Net Manual";
    /** These come first; other pages follow by name. */
    private static final List<String> READING_ORDER = List.of("tutorial", "editor", "views", "language", "cli");
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());

    private HelpPages() {
    }

    public static void main(String[] arguments) throws IOException {
        Path docs = Path.of(arguments[0]);
        Path help = Files.createDirectories(Path.of(arguments[1]));
        List<Topic> topics = new ArrayList<>();
        try (Stream<Path> files = Files.walk(docs)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (file.getParent().equals(docs) && file.toString().endsWith(".md")) {
                    topics.add(render(file, help));
                }
                // The Markdown is copied too, since it is what a machine without a browser shows.
                Path copy = help.resolve(docs.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
        topics.sort(Comparator.comparingInt(Topic::rank).thenComparing(Topic::name));
        writeContents(topics, help);
    }

    private static Topic render(Path source, Path help) throws IOException {
        Node document = Parser.builder().extensions(EXTENSIONS).build().parse(Files.readString(source));
        document.accept(new Links());
        String name = source.getFileName().toString().replaceFirst("\\.md$", "");
        String title = escape(document.getFirstChild() instanceof Heading heading
                ? TextContentRenderer.builder().build().render(heading).strip() : name);
        String body = HtmlRenderer.builder().extensions(EXTENSIONS).build().render(document);
        Files.writeString(help.resolve(name + ".html"),
                page(title, "<nav><a href=\"index.html\">" + BOOK + "</a></nav>\n" + body));
        return new Topic(name, title);
    }

    private static void writeContents(List<Topic> topics, Path help) throws IOException {
        StringBuilder items = new StringBuilder();
        StringBuilder entries = new StringBuilder();
        for (Topic topic : topics) {
            items.append("<li><a href=\"%s.html\">%s</a></li>\n".formatted(topic.name, topic.title));
            entries.append("    <topic href=\"help/%s.html\" label=\"%s\"/>\n".formatted(topic.name, topic.title));
        }
        Files.writeString(help.resolve("index.html"), page(BOOK, "<h1>" + BOOK + "</h1>\n<ul>\n" + items + "</ul>\n"));
        Files.writeString(help.resolve("toc.xml"), """
                <?xml version="1.0" encoding="UTF-8"?>
                <toc label="%s" topic="help/index.html">
                %s</toc>
                """.formatted(BOOK, entries));
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }

    private static String page(String title, String body) {
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta http-equiv="Content-Type" content="text/html; charset=UTF-8">
                <title>%s</title>
                <link rel="stylesheet" href="manual.css">
                </head>
                <body>
                %s</body>
                </html>
                """.formatted(title, body);
    }

    private record Topic(String name, String title) {
        int rank() {
            return READING_ORDER.contains(name) ? READING_ORDER.indexOf(name) : READING_ORDER.size();
        }
    }

    /** Points links between pages at the HTML. A link into the source tree, which Help lacks, becomes its text. */
    private static final class Links extends AbstractVisitor {
        @Override
        public void visit(Link link) {
            if (link.getDestination().startsWith("../")) {
                while (link.getFirstChild() != null) {
                    link.insertBefore(link.getFirstChild());
                }
                link.unlink();
            } else {
                link.setDestination(link.getDestination().replaceFirst("^([^:#]+)\\.md(#.*)?$", "$1.html$2"));
            }
        }
    }
}
