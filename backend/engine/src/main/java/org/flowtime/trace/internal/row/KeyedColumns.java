package org.flowtime.trace.internal.row;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives each key of a file's records a column, in the order in which they first turn up. */
public final class KeyedColumns {
    private static final int MOST_KEYS = 500;
    /** Nested keys are often many, and must not crowd out the others. */
    private static final int MOST_NESTED_KEYS = 500;

    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final BitSet nested = new BitSet();
    private final BitSet seen = new BitSet();
    private int nestedCount;

    /** The column of a key, which is added if it is new. */
    public int column(String key) {
        return columns.computeIfAbsent(key, unused -> columns.size());
    }

    public List<String> keys() {
        return List.copyOf(columns.keySet());
    }

    public boolean wasSeen(int column) {
        return seen.get(column);
    }

    public boolean isNested(int column) {
        return nested.get(column);
    }

    /** Makes room for a key's cell in a record, and returns its column; or −1 where there are too many keys. */
    public int enter(String key, boolean isNested, List<String> cells) {
        Integer column = columns.get(key);
        if (column == null) {
            if (isNested ? nestedCount >= MOST_NESTED_KEYS : columns.size() - nestedCount >= MOST_KEYS) {
                return -1;
            }
            column = column(key);
            nested.set(column, isNested);
            nestedCount += isNested ? 1 : 0;
        }
        seen.set(column);
        while (cells.size() <= column) {
            cells.add("");
        }
        return column;
    }
}
