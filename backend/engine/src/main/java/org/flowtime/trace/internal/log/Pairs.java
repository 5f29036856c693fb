package org.flowtime.trace.internal.log;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowtime.trace.internal.cell.Durations;
import org.flowtime.trace.internal.row.KeyedColumns;
import org.flowtime.trace.internal.row.ListRow;
import org.flowtime.trace.internal.row.Row;

/** Splits lines of key=value pairs. A word without a key is a column too, named by its position. */
final class Pairs {
    static final String KEY = "[\\p{L}_@][\\w.:@/-]{0,99}+=";
    /** As LTSV has it, between tabs. */
    static final String LABEL = "\\p{L}[\\w.-]{0,99}+:";

    /** What may follow a space within an unquoted value: a time of day, AM or PM, or an offset from UTC. */
    private static final Pattern REST_OF_TIME =
            Pattern.compile("(?i)\\d\\d?:\\d\\d[\\d:.,+Z-]*+|[AP]M|[+-]\\d\\d:?\\d\\d");

    final KeyedColumns columns = new KeyedColumns();
    private final char separator;
    private final Pattern keyPattern;

    Pairs(char separator, String key) {
        this.keyPattern = Pattern.compile(key);
        this.separator = separator;
    }

    /** Adds the pairs of a text to the cells that the row has already. */
    Row row(long line, List<String> cells, String text) {
        int position = cells.size();
        int lastPair = -1;
        Matcher key = keyPattern.matcher(text);
        for (int at = 0; at < text.length(); at++) {
            if (isSeparator(text.charAt(at)) || text.charAt(at) <= ' ') {
                continue;
            }
            String name = key.region(at, text.length()).lookingAt() ? text.substring(at, key.end() - 1) : null;
            int from = name == null ? at : key.end();
            int quoteEnd = from < text.length() && text.charAt(from) == '"' ? closingQuote(text, from) : -1;
            at = quoteEnd >= 0 ? quoteEnd : wordEnd(text, from);
            String value = text.substring(quoteEnd >= 0 ? from + 1 : from, at).strip();
            if (name == null && quoteEnd < 0 && lastPair >= 0 && continues(cells.get(lastPair), value)) {
                cells.set(lastPair, cells.get(lastPair) + " " + value);
                continue;
            }
            int column = columns.enter(name != null ? name : String.valueOf(++position), false, cells);
            boolean isNew = column >= 0 && cells.get(column).isEmpty();
            if (isNew) {
                cells.set(column, value);
            }
            lastPair = isNew && name != null ? column : -1;
        }
        return new ListRow(line, cells);
    }

    private static boolean continues(String value, String word) {
        return !value.isEmpty()
                && value.length() < 40
                && Character.isDigit(value.charAt(value.length() - 1))
                && (REST_OF_TIME.matcher(word).matches() || Durations.unit(word) != null);
    }

    private boolean isSeparator(char character) {
        return character == separator || (separator == ' ' && character == '\t');
    }

    private int wordEnd(String text, int from) {
        int at = from;
        while (at < text.length() && !isSeparator(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** −1 where there is none. */
    private static int closingQuote(String text, int opening) {
        for (int at = opening + 1; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
            if (text.charAt(at) == '"') {
                return at;
            }
        }
        return -1;
    }
}
