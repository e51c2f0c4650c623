package net.iic.lsp.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

import net.iic.dsl.TextRange;
import net.iic.dsl.internal.editor.Category;
import net.iic.dsl.internal.editor.Proposal;

/** Turns the proposals of content assist into completion items. */
final class Completions {
    private static final Pattern SPECIAL_IN_SNIPPETS = Pattern.compile("[$}\\\\]");

    private Completions() {
    }

    static List<CompletionItem> at(Version version, int offset, boolean snippets) {
        List<CompletionItem> items = new ArrayList<>();
        for (Proposal proposal : version.document().proposals(offset)) {
            CompletionItem item = new CompletionItem(proposal.label());
            item.setKind(kind(proposal.category()));
            item.setDetail(proposal.detail().isEmpty() ? null : proposal.detail());
            if (!proposal.documentation().isEmpty()) {
                item.setDocumentation(proposal.documentation());
            }
            item.setSortText(String.format(Locale.ROOT, "%07d", items.size()));
            // Editors filter by what is typed, which for a quoted name may begin with the quote.
            boolean isQuoted = proposal.edit().range().in(version.text()).startsWith("\"");
            item.setFilterText(isQuoted ? proposal.edit().text() : proposal.label());
            TextEdit edit = version.edit(proposal.edit());
            if (snippets && !proposal.fields().isEmpty()) {
                edit.setNewText(snippet(proposal));
                item.setInsertTextFormat(InsertTextFormat.Snippet);
            }
            item.setTextEdit(Either.forLeft(edit));
            items.add(item);
        }
        return items;
    }

    private static String snippet(Proposal proposal) {
        String text = proposal.edit().text();
        StringBuilder snippet = new StringBuilder();
        int copied = 0;
        int number = 0;
        for (TextRange field : proposal.fields()) {
            snippet.append(escape(text.substring(copied, field.offset()))).append("${").append(++number)
                    .append(field.length() == 0 ? "" : ":").append(escape(field.in(text))).append('}');
            copied = field.end();
        }
        return snippet + escape(text.substring(copied));
    }

    private static String escape(String text) {
        return SPECIAL_IN_SNIPPETS.matcher(text).replaceAll("\\\\$0");
    }

    private static CompletionItemKind kind(Category category) {
        return switch (category) {
            case NET -> CompletionItemKind.Module;
            case CONSTANT -> CompletionItemKind.Constant;
            case PLACE, VARIABLE -> CompletionItemKind.Variable;
            case CHANNEL -> CompletionItemKind.Enum;
            case MESSAGE -> CompletionItemKind.EnumMember;
            case TRANSITION -> CompletionItemKind.Function;
            case PROPERTY -> CompletionItemKind.Property;
            case KEYWORD -> CompletionItemKind.Keyword;
            case TEMPLATE -> CompletionItemKind.Snippet;
        };
    }
}
