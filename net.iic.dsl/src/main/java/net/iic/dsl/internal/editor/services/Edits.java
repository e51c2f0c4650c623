package net.iic.dsl.internal.editor.services;

import java.util.List;

import net.iic.dsl.TextRange;
import net.iic.dsl.internal.editor.QuickFix;
import net.iic.dsl.internal.editor.TextEdit;
import net.iic.dsl.internal.problems.Remedy;
import net.iic.dsl.internal.symbols.Role;
import net.iic.dsl.internal.symbols.Source;
import net.iic.dsl.internal.symbols.Symbol;
import net.iic.dsl.internal.syntax.Kind;
import net.iic.dsl.internal.syntax.Lines;
import net.iic.dsl.internal.syntax.Names;
import net.iic.dsl.internal.syntax.Section;
import net.iic.dsl.internal.syntax.Tokens;

/** Changes declarations, and keeps to the layout and the line ends that the text has. */
public final class Edits {
    private final Source source;
    private final Tokens tokens;
    private final String text;
    private final String newline;

    /** Makes edits for one version of a text. */
    public Edits(Source source) {
        this.source = source;
        tokens = source.tokens();
        text = tokens.text();
        newline = Lines.delimiter(text);
    }

    /** Replaces a range, with spaces where the replacement would otherwise run into a neighbouring word. */
    static TextEdit word(String text, TextRange range, String replacement) {
        boolean touchesLeft = range.offset() > 0 && Names.isNamePart(text.codePointBefore(range.offset()))
                && Names.isNamePart(replacement.codePointAt(0));
        boolean touchesRight = range.end() < text.length() && Names.isNamePart(text.codePointAt(range.end()))
                && Names.isNamePart(replacement.codePointBefore(replacement.length()));
        return new TextEdit(range, (touchesLeft ? " " : "") + replacement + (touchesRight ? " " : ""));
    }

    /** Words a remedy and works out its edits. */
    public QuickFix fix(Remedy remedy) {
        if (remedy instanceof Remedy.Replace replace) {
            return fix("Change to " + Names.cite(replace.text()), word(text, replace.range(), replace.text()));
        }
        if (remedy instanceof Remedy.Declare declare) {
            return fix("Create " + declare.role().noun() + " " + Names.cite(declare.name()), declare(declare));
        }
        if (remedy instanceof Remedy.Carry carry) {
            return fix("Add " + Names.cite(carry.message()) + " to channel " + Names.cite(carry.channel().name()),
                    TextEdit.insert(tokens.end(carry.channel().site().last()), ", " + Names.spell(carry.message())));
        }
        Symbol place = ((Remedy.Remove) remedy).place();
        return fix("Remove place " + Names.cite(place.name()), remove(place.site()));
    }

    /** Appends a property named after what it claims, with a number if that is taken. */
    public TextEdit appendProperty(String claim) {
        String stem = nameFor(new Tokens(claim));
        String name = stem;
        for (int number = 2; source.scope().of(Role.PROPERTY).containsKey(name); number++) {
            name = stem + "_" + number;
        }
        boolean endsLine = text.isEmpty() || Lines.isBreak(text.charAt(text.length() - 1));
        return TextEdit.insert(text.length(), (endsLine ? "" : newline) + "property " + Names.spell(name) + ": " + claim
                + newline);
    }

    private static String nameFor(Tokens claim) {
        Kind first = claim.kind(0);
        if (first == Kind.NEVER && claim.size() == 2) {
            return "no_deadlock";
        } else if (first == Kind.NEVER || first == Kind.ALWAYS && claim.kind(1) != Kind.POSSIBLE) {
            return "invariant";
        } else if (first == Kind.BOUNDED && claim.kind(1) == Kind.NAME) {
            return claim.name(1) + "_bounded";
        }
        return first == Kind.ALWAYS || first == Kind.POSSIBLE ? "reachable" : claim.text(0);
    }

    private static QuickFix fix(String label, TextEdit edit) {
        return new QuickFix(label, List.of(edit));
    }

    /** Puts a declaration after the last of its kind, or else before all that could use it. */
    private TextEdit declare(Remedy.Declare remedy) {
        Kind keyword = remedy.role() == Role.CONSTANT ? Kind.CONST : Kind.of(remedy.role().noun());
        String declaration = keyword.spelling() + " " + Names.spell(remedy.name()) + remedy.rest();
        List<Section> alike = source.sections().stream().filter(section -> section.kind() == keyword).toList();
        if (!alike.isEmpty()) {
            return TextEdit.insert(Comments.endOfRemarks(tokens, alike.get(alike.size() - 1).last()),
                    newline + declaration);
        }
        Section next = source.sections().stream().filter(section -> section.kind().compareTo(keyword) > 0)
                .findFirst().orElse(source.sections().get(0));
        return TextEdit.insert(startWithComments(next.first()), declaration + newline + newline);
    }

    private TextEdit remove(Symbol.Site site) {
        Section section = site.section();
        if (site.last() < section.last()) {
            int comma = site.last() + 1;
            if (!tokens.startsLine(comma + 1)) {
                return removeLines(startWithComments(site.name()), tokens.start(comma + 1));
            }
            int start = tokens.startsLine(site.name()) ? startWithComments(site.name()) : tokens.end(site.name() - 1);
            return removeLines(start, Comments.endOfRemarks(tokens, comma));
        }
        if (site.name() > section.first() + 1) {
            // A remark after the comma is about the place before, and stays.
            int comma = site.name() - 1;
            String remarks = text.substring(tokens.end(comma), Comments.endOfRemarks(tokens, comma));
            return new TextEdit(TextRange.between(tokens.start(comma), remarks.isEmpty() ? tokens.end(site.last())
                    : Comments.endOfRemarks(tokens, site.last())),
                    remarks.isEmpty() || tokens.startsLine(site.last() + 1) ? remarks : remarks + newline);
        }
        return removeLines(startWithComments(section.first()), Comments.endOfRemarks(tokens, section.last()));
    }

    /** Removes a stretch, and its lines too if it has them to itself. */
    private TextEdit removeLines(int start, int end) {
        int lineEnd = Lines.endOfLine(text, end);
        if (!Lines.startsLine(text, start) || !text.substring(end, lineEnd).isBlank()) {
            return new TextEdit(TextRange.between(start, end), "");
        }
        int next = Math.min(text.length(), lineEnd + (text.startsWith("\r\n", lineEnd) ? 2 : 1));
        return new TextEdit(TextRange.between(Lines.startOfLine(text, start), next), "");
    }

    private int startWithComments(int token) {
        List<TextRange> comments = Comments.above(tokens, token);
        return comments.isEmpty() ? tokens.start(token) : comments.get(0).offset();
    }
}
