package org.flowtime.model;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flowtime.model.internal.column.PagedLongs;

/**
 * The ids of an instance's jobs. An id that is a plain whole number takes eight bytes, any other is packed as UTF-8, and
 * the jobs past the end of the list are named by their position, from "1".
 */
public final class JobIds {
    public static final JobIds POSITIONS = new JobIds();

    /** The most characters in an id. */
    public static final int LONGEST = 1_000;

    private static final int PAGE_BITS = 18;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final int LENGTH_BITS = 16;

    /** A number itself, or the complement of a text's place in the pages and its length. */
    private final PagedLongs entries = new PagedLongs();

    private final List<byte[]> pages = new ArrayList<>();
    private int usedOfPage;

    JobIds() {}

    public String get(int position) {
        long entry = entry(position);
        if (entry >= 0) {
            return Long.toString(entry);
        }
        long place = ~entry >>> LENGTH_BITS;
        return new String(
                pages.get((int) (place >>> PAGE_BITS)),
                (int) place & (PAGE - 1),
                (int) ~entry & ((1 << LENGTH_BITS) - 1),
                StandardCharsets.UTF_8);
    }

    /** The id as a number, or a negative value where it is text. */
    long entry(int position) {
        return position < entries.size() ? entries.get(position) : position + 1L;
    }

    int listed() {
        return entries.size();
    }

    /** The bytes of text held. */
    long textBytes() {
        return (long) Math.max(pages.size() - 1, 0) * PAGE + usedOfPage;
    }

    /** Names the job at {@code position}, which must not be before the last one named. */
    void put(int position, String id) {
        long number = plainNumber(id);
        put(position, number >= 0 ? number : pack(id.getBytes(StandardCharsets.UTF_8)));
    }

    void put(int position, long entry) {
        if (position < entries.size()) {
            entries.set(position, entry);
        } else if (entry != position + 1L) {
            while (entries.size() < position) {
                entries.add(entries.size() + 1L);
            }
            entries.add(entry);
        }
    }

    private long pack(byte[] text) {
        if (pages.isEmpty() || usedOfPage + text.length >= PAGE) {
            pages.add(new byte[pages.isEmpty() ? 64 : PAGE]);
            usedOfPage = 0;
        }
        int page = pages.size() - 1;
        if (usedOfPage + text.length > pages.get(page).length) {
            pages.set(page, Arrays.copyOf(pages.get(page), Math.min(PAGE, 2 * (usedOfPage + text.length))));
        }
        System.arraycopy(text, 0, pages.get(page), usedOfPage, text.length);
        long place = ((long) page << PAGE_BITS) + usedOfPage;
        usedOfPage += text.length;
        return ~((place << LENGTH_BITS) | text.length);
    }

    private static long plainNumber(String id) {
        if (id.isEmpty() || id.length() > 18 || (id.charAt(0) == '0' && id.length() > 1)) {
            return -1;
        }
        long number = 0;
        for (int index = 0; index < id.length(); index++) {
            int digit = id.charAt(index) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            number = 10 * number + digit;
        }
        return number;
    }
}
