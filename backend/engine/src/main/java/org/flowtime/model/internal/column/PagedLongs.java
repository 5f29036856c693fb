package org.flowtime.model.internal.column;

import java.util.Arrays;

/** A growing list of longs in small pages, so that ten million of them are never copied or in one piece. */
public final class PagedLongs {
    private static final int PAGE_BITS = 14;
    private static final int PAGE = 1 << PAGE_BITS;

    private long[][] pages = {new long[8]};
    private int size;

    public int size() {
        return size;
    }

    public long get(int index) {
        return pages[index >>> PAGE_BITS][index & (PAGE - 1)];
    }

    public void set(int index, long value) {
        pages[index >>> PAGE_BITS][index & (PAGE - 1)] = value;
    }

    public void add(long value) {
        int page = size >>> PAGE_BITS;
        if (page == pages.length) {
            pages = Arrays.copyOf(pages, page + 1);
            pages[page] = new long[PAGE];
        } else if (size == pages[0].length && page == 0) {
            pages[0] = Arrays.copyOf(pages[0], 2 * size);
        }
        set(size++, value);
    }
}
