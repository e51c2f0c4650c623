package net.iic.dsl.ui.internal.editor.navigation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.eclipse.jface.viewers.ITreeContentProvider;

import net.iic.dsl.internal.editor.OutlineEntry;

/**
 * Arranges the outline's entries for a tree viewer. Nodes are positions, not entries, so that what is expanded stays
 * so while the text changes. A long list comes in parts, since a tree of thousands of rows takes too long to refresh.
 */
final class OutlineTree implements ITreeContentProvider {
    private static final int MOST_FLAT_ROWS = 200;

    private List<OutlineEntry> entries = List.of();

    void setEntries(List<OutlineEntry> value) {
        entries = value;
    }

    /** Returns what a node shows; for a part, its first entry. Nothing if the node is gone with the last change. */
    Optional<OutlineEntry> entryOf(Object node) {
        if (node instanceof Child child) {
            return entryOf(child.parent).flatMap(parent -> at(parent.children(), child.index));
        }
        return at(entries, node instanceof Part part ? part.from : ((Row) node).index);
    }

    /** Returns the last entry of a node that is a part. */
    Optional<OutlineEntry> endOfPart(Object node) {
        return node instanceof Part part ? at(entries, end(part) - 1) : Optional.empty();
    }

    Optional<Object> nodeAt(int offset) {
        return IntStream.range(0, entries.size()).filter(index -> entries.get(index).range().touches(offset))
                .<Object>mapToObj(Row::new).findFirst();
    }

    @Override
    public Object[] getElements(Object input) {
        if (entries.size() <= MOST_FLAT_ROWS) {
            return rows(0, entries.size());
        }
        return IntStream.iterate(0, from -> from < entries.size(), from -> from + partSize()).mapToObj(Part::new)
                .toArray();
    }

    @Override
    public Object[] getChildren(Object node) {
        if (node instanceof Part part) {
            return rows(part.from, end(part));
        }
        int count = entryOf(node).map(entry -> entry.children().size()).orElse(0);
        return IntStream.range(0, count).mapToObj(index -> new Child(node, index)).toArray();
    }

    @Override
    public Object getParent(Object node) {
        if (node instanceof Row row && entries.size() > MOST_FLAT_ROWS) {
            return new Part(row.index - row.index % partSize());
        }
        return node instanceof Child child ? child.parent : null;
    }

    @Override
    public boolean hasChildren(Object node) {
        return node instanceof Part || entryOf(node).filter(entry -> !entry.children().isEmpty()).isPresent();
    }

    private int partSize() {
        int size = MOST_FLAT_ROWS / 2;
        while (entries.size() / size > size) {
            size *= 2;
        }
        return size;
    }

    private int end(Part part) {
        return Math.min(entries.size(), part.from + partSize());
    }

    private static Object[] rows(int from, int to) {
        return IntStream.range(from, to).mapToObj(Row::new).toArray();
    }

    private static Optional<OutlineEntry> at(List<OutlineEntry> list, int index) {
        return 0 <= index && index < list.size() ? Optional.of(list.get(index)) : Optional.empty();
    }

    private record Part(int from) {
    }

    private record Row(int index) {
    }

    private record Child(Object parent, int index) {
    }
}
