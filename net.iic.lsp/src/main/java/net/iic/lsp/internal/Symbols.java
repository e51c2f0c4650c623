package net.iic.lsp.internal;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

import net.iic.dsl.internal.editor.Category;
import net.iic.dsl.internal.editor.OutlineEntry;

/** Turns the outline into document symbols. */
final class Symbols {
    private Symbols() {
    }

    /** Returns a tree, or a flat list for an editor that knows no tree. */
    static List<Either<SymbolInformation, DocumentSymbol>> of(Version version, boolean asTree) {
        List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
        for (OutlineEntry entry : version.document().outline()) {
            if (asTree) {
                symbols.add(Either.forRight(tree(version, entry)));
            } else {
                symbols.add(Either.forLeft(flat(version, entry, null)));
                entry.children().forEach(child -> symbols.add(Either.forLeft(flat(version, child, name(entry)))));
            }
        }
        return symbols;
    }

    private static DocumentSymbol tree(Version version, OutlineEntry entry) {
        return new DocumentSymbol(name(entry), kind(entry.category()), version.range(entry.range()),
                version.range(entry.nameRange()), entry.detail(),
                entry.children().stream().map(child -> tree(version, child)).toList());
    }

    @SuppressWarnings("deprecation")
    private static SymbolInformation flat(Version version, OutlineEntry entry, String container) {
        return new SymbolInformation(name(entry), kind(entry.category()), version.location(entry.range()), container);
    }

    /** The protocol forbids a blank name. */
    private static String name(OutlineEntry entry) {
        return entry.name().isBlank() ? '"' + entry.name() + '"' : entry.name();
    }

    private static SymbolKind kind(Category category) {
        return switch (category) {
            case NET -> SymbolKind.Module;
            case CONSTANT -> SymbolKind.Constant;
            case CHANNEL -> SymbolKind.Enum;
            case MESSAGE -> SymbolKind.EnumMember;
            case TRANSITION -> SymbolKind.Function;
            case PROPERTY -> SymbolKind.Property;
            default -> SymbolKind.Variable;
        };
    }
}
