package org.flowtime.trace.internal.table;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flowtime.trace.internal.row.FlawedRow;
import org.flowtime.trace.internal.row.ListRow;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.SpacedRow;
import org.flowtime.trace.internal.row.Table;
import org.jspecify.annotations.Nullable;

/** Columns of fixed width, cut by the dashed rule below their names. A cell may then be blank, or hold spaces. */
final class RuledColumns {
    private static final Pattern DASHES = Pattern.compile("-+");
    /** What a table's spaces become on their way through a web page. */
    private static final char NO_BREAK_SPACE = '\u00a0';

    private static final double LEAST_SHARE_THAT_FITS = 0.8;

    private final String rule;
    private final int[] starts;

    private RuledColumns(String rule) {
        this.rule = rule.strip();
        this.starts =
                DASHES.matcher(rule).results().mapToInt(MatchResult::start).toArray();
    }

    /** Null where there is no rule, or it is only decoration that the rows do not keep to. */
    static @Nullable RuledColumns in(String head) {
        List<String> lines = head.replace(NO_BREAK_SPACE, ' ')
                .lines()
                .filter(line -> !line.isBlank())
                .limit(Table.SAMPLE)
                .toList();
        for (int index = 1; index < lines.size(); index++) {
            String line = lines.get(index);
            if (line.contains("--") && line.chars().allMatch(c -> c == '-' || c == ' ')) {
                RuledColumns columns = new RuledColumns(line);
                List<String> rows = lines.subList(index + 1, lines.size());
                if (columns.starts.length > 1
                        && columns.fits(lines.get(index - 1))
                        && rows.stream().filter(columns::fits).count()
                                >= Math.floor(LEAST_SHARE_THAT_FITS * rows.size() + 0.5)) {
                    return columns;
                }
            }
        }
        return null;
    }

    private boolean fits(String text) {
        boolean crowded = new SpacedRow(0, text, true).width() == starts.length
                && IntStream.range(0, starts.length)
                        .anyMatch(column -> cell(text, column).isEmpty());
        return text.indexOf('\t') < 0 && !straddles(text) && !crowded;
    }

    private boolean straddles(String text) {
        for (int column = 1; column < starts.length && starts[column] < text.length(); column++) {
            if (text.charAt(starts[column] - 1) != ' ') {
                return true;
            }
        }
        return false;
    }

    private String cell(String text, int column) {
        int from = column == 0 ? 0 : Math.min(starts[column], text.length());
        return text.substring(
                        from, column + 1 < starts.length ? Math.min(starts[column + 1], text.length()) : text.length())
                .strip();
    }

    Row split(long line, String written) {
        String text = written.replace(NO_BREAK_SPACE, ' ');
        if (text.strip().equals(rule)) {
            return new ListRow(line, List.of());
        }
        if (straddles(text)) {
            // Columns are padded by bytes, so a name with accents shifts the rest of its row.
            Row words = new SpacedRow(line, text, true);
            return words.width() == starts.length ? words : new FlawedRow(words, "does not keep to the ruled columns");
        }
        return new ListRow(
                line,
                IntStream.range(0, starts.length)
                        .mapToObj(column -> cell(text, column))
                        .toList());
    }
}
