package net.iic.dsl.internal.printing;

import java.util.List;

import net.iic.dsl.internal.syntax.Kind;
import net.iic.dsl.internal.syntax.Scanner;

/** Collects declarations into a file with LF line ends, and breaks the lines that are too long. */
final class Page {
    private static final int WIDTH = 120;

    private final StringBuilder text = new StringBuilder();
    private boolean startsParagraph;

    /** Leaves an empty line before whatever comes next. */
    void startParagraph() {
        startsParagraph = !text.isEmpty();
    }

    /** Adds a declaration, whose clauses are on indented lines of their own. */
    void add(CharSequence declaration) {
        if (startsParagraph) {
            text.append('\n');
            startsParagraph = false;
        }
        declaration.toString().lines().forEach(this::addLine);
    }

    /** Adds a comment. Each of its lines gets its own marker, so no text can end the comment. */
    void addComment(String comment) {
        for (String line : comment.split("\\R")) {
            text.append(("// " + line).stripTrailing()).append('\n');
        }
    }

    /** Adds as many declarations of one line each as it takes to list some names. */
    void addList(String keyword, List<String> names) {
        StringBuilder line = new StringBuilder();
        for (String name : names) {
            if (!line.isEmpty() && line.length() + ", ".length() + name.length() > WIDTH) {
                add(line);
                line.setLength(0);
            }
            line.append(line.isEmpty() ? keyword : ", ").append(name);
        }
        if (!line.isEmpty()) {
            add(line);
        }
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private void addLine(String line) {
        String continuation = line.startsWith(" ") ? Layout.INDENT + Layout.INDENT : Layout.INDENT;
        int start = 0;
        int room = WIDTH;
        while (line.length() - start > room) {
            int next = bestBreak(line, start, room);
            if (next == start) {
                break;
            }
            text.append(line, start, next - 1).append('\n').append(continuation);
            start = next;
            room = WIDTH - continuation.length();
        }
        text.append(line, start, line.length()).append('\n');
    }

    /** Returns the loosest operator that fits, the last of its kind; or the first that does not; or the start. */
    private static int bestBreak(String line, int start, int room) {
        Scanner scanner = new Scanner(line, start);
        int best = start;
        int bestRank = 1;
        Kind previous = scanner.next();
        for (Kind kind = scanner.next(); kind != Kind.END; kind = scanner.next()) {
            if (best > start && scanner.start() - 1 - start > room) {
                break;
            }
            int rank = previous == Kind.COMMA ? 1 : looseness(kind);
            if (rank >= bestRank) {
                best = scanner.start();
                bestRank = rank;
            }
            previous = kind;
        }
        return best;
    }

    private static int looseness(Kind kind) {
        return switch (kind) {
            case PLUS -> 1;
            case AND, BAR -> 2;
            case OR, ARROW -> 3;
            default -> 0;
        };
    }
}
