package net.iic.dsl.internal.editor.assist;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import net.iic.dsl.internal.syntax.Kind;
import net.iic.dsl.internal.syntax.Section;
import net.iic.dsl.internal.syntax.Tokens;

/** What the start of a declaration says about the word that comes next, beyond what the grammar says. */
final class Surroundings {
    private final List<Kind> kinds = new ArrayList<>();
    private final List<String> variables = new ArrayList<>();
    private final Deque<Frame> frames = new ArrayDeque<>();
    private String lastName = "";
    private String channel = "";
    private boolean inCondition;

    /** Reads a text that ends where the word starts. */
    Surroundings(String before) {
        // The stand-in for the word lets "send" and "enabled" be seen as the keywords that they are about to be.
        Tokens tokens = new Tokens(before + " x");
        List<Section> sections = Section.split(tokens);
        for (int token = sections.get(sections.size() - 1).first(); token < tokens.size() - 1; token++) {
            read(tokens, token);
        }
    }

    /** Returns the tokens of the declaration so far. */
    List<Kind> kinds() {
        return kinds;
    }

    Kind declaration() {
        return kinds.isEmpty() ? Kind.END : kinds.get(0);
    }

    Kind previous() {
        return kinds.isEmpty() ? Kind.END : kinds.get(kinds.size() - 1);
    }

    /** Returns the index variables in scope, outermost first. */
    List<String> variables() {
        return variables;
    }

    /** Returns the last name outside square brackets. */
    String lastName() {
        return lastName;
    }

    /** Returns the channel of the last {@code send}, {@code receive} or {@code contains}. */
    String channel() {
        return channel;
    }

    /** Tells whether this is a position for numbers alone. */
    boolean excludesPlaces() {
        return declaration() != Kind.TRANSITION && declaration() != Kind.PROPERTY
                || frames.stream().anyMatch(Frame::isNumeric);
    }

    /** Tells whether a condition could start here. */
    boolean startsCondition() {
        return switch (previous()) {
            case WHERE, IF, WHEN, AND, OR, NOT, NEVER, ALWAYS, POSSIBLE -> true;
            case OPEN_PARENTHESIS, COLON -> inCondition && !excludesPlaces()
                    && frames.stream().noneMatch(frame -> frame.opener() == Kind.SUM);
            default -> false;
        };
    }

    private void read(Tokens tokens, int token) {
        Kind kind = tokens.kind(token);
        switch (kind) {
            case NAME -> name(tokens.name(token), tokens.kind(token + 1));
            case OPEN_BRACKET, IF -> frames.push(new Frame(kind, true, variables.size()));
            case OPEN_PARENTHESIS -> frames.push(previous().startsQuantifier()
                    ? new Frame(previous(), true, variables.size()) : new Frame(kind, false, variables.size()));
            case CLOSE_BRACKET, CLOSE_PARENTHESIS, THEN -> close();
            case COLON -> enterBody();
            case CONTAINS -> channel = lastName;
            case COMMA, CARRIES -> leaveListEntry();
            default -> inCondition = kind == Kind.WHEN || kind.startsClaim() && kind != Kind.BOUNDED
                    || inCondition && !kind.startsClause();
        }
        kinds.add(kind);
    }

    private void name(String name, Kind next) {
        if (next == Kind.IN && !frames.isEmpty()) {
            variables.add(name);
        }
        if (frames.isEmpty() || frames.peek().opener() != Kind.OPEN_BRACKET) {
            lastName = name;
        }
        if (previous() == Kind.SEND || previous() == Kind.RECEIVE) {
            channel = name;
        }
    }

    private void close() {
        Frame frame = frames.poll();
        if (frame != null && frame.opener().startsQuantifier()) {
            variables.subList(frame.outerVariables(), variables.size()).clear();
        }
    }

    private void enterBody() {
        Frame frame = frames.poll();
        if (frame != null) {
            frames.push(new Frame(frame.opener(), false, frame.outerVariables()));
        }
    }

    private void leaveListEntry() {
        if (frames.isEmpty() && excludesPlaces()) {
            variables.clear();
        }
    }

    /** An open bracket, parenthesis, quantifier or {@code if}. */
    private record Frame(Kind opener, boolean isNumeric, int outerVariables) {
    }
}
