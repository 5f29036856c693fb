package org.flowtime.model;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Collects {@link JobIds}, and makes an id that repeats unique by adding "#2", "#3" and so on. It is spent once built. */
final class JobIdsBuilder {
    private static final int ROOM_FOR_SUFFIX = 12;

    private final JobIds ids = new JobIds();
    private int count;
    private int renamed;
    /** While ids are rising numbers none can repeat, and no table is needed. */
    private boolean rising = true;

    /** Adds the next job's id; null stands for its position. */
    void add(@Nullable String id) {
        if (id != null && id.length() > JobIds.LONGEST) {
            throw new InvalidInputException("id", "An id has at most " + JobIds.LONGEST + " characters.");
        }
        if (id != null) {
            ids.put(count, id);
        }
        rising &= ids.entry(count) > (count == 0 ? -1 : ids.entry(count - 1));
        count++;
    }

    /** The bytes of text held so far. */
    long textBytes() {
        return ids.textBytes();
    }

    /** How many ids {@link #build} changed. */
    int renamed() {
        return renamed;
    }

    JobIds build() {
        if (!rising) {
            renameRepeats();
        }
        return ids;
    }

    /** All first uses are entered before any renaming, so that a new name never takes one that a later job brings. */
    private void renameRepeats() {
        int[] table = new int[count + count / 2 + 1];
        BitSet repeats = new BitSet();
        for (int position = 0; position < count; position++) {
            int slot = slotOf(ids.get(position), table);
            if (table[slot] == 0) {
                table[slot] = position + 1;
            } else {
                repeats.set(position);
            }
        }
        int[] lastSuffix = new int[repeats.isEmpty() ? 0 : count];
        for (int position = repeats.nextSetBit(0); position >= 0; position = repeats.nextSetBit(position + 1)) {
            String id = ids.get(position);
            int firstUse = table[slotOf(id, table)] - 1;
            String stem = id.substring(0, Math.min(id.length(), JobIds.LONGEST - ROOM_FOR_SUFFIX));
            String unique;
            int slot;
            do {
                unique = stem + "#" + (++lastSuffix[firstUse] + 1);
                slot = slotOf(unique, table);
            } while (table[slot] != 0);
            ids.put(position, unique);
            table[slot] = position + 1;
            renamed++;
        }
    }

    /** The slot that holds this id, or the free one where it belongs. */
    private int slotOf(String id, int[] table) {
        long hash = 0;
        for (int index = 0; index < id.length(); index++) {
            hash = (hash + id.charAt(index)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        int slot = (int) (((hash >>> 32) * table.length) >>> 32);
        while (table[slot] != 0 && !ids.get(table[slot] - 1).equals(id)) {
            slot = slot + 1 == table.length ? 0 : slot + 1;
        }
        return slot;
    }
}
