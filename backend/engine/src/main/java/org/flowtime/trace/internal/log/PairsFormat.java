package org.flowtime.trace.internal.log;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.name.ColumnNames;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Rows;
import org.flowtime.trace.internal.row.Table;
import org.flowtime.trace.internal.row.TraceFormat;

/** One record of key=value pairs on each line, as logfmt and {@code scontrol --oneliner} write them; or of LTSV's key:value. */
public final class PairsFormat implements TraceFormat {
    private static final List<Character> SEPARATORS = List.of('\t', ',', ';', '|', '&', ' ');
    /** A table's last cell may hold pairs as well, but then other cells come first. A time may have a decimal comma. */
    private static final Pattern NO_CELLS_BEFORE =
            Pattern.compile("(?:(?:[^,;|\\t=\"]|(?<=:\\d\\d),){0,200}? )?" + Pairs.KEY);

    private static final Pattern LTSV = Pattern.compile("(?:" + Pairs.LABEL + "[^\\t]++\\t){2}" + Pairs.LABEL);
    private static final Pattern XML = Pattern.compile("\\s*+<[?!\\p{L}]");

    @Override
    public String name() {
        return "pairs";
    }

    private static List<String> firstLines(TraceFile file) {
        return file.head()
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .limit(Table.SAMPLE)
                .toList();
    }

    private static long pairs(String line, char separator) {
        return Pattern.compile("(?:^|[" + separator + "] ?)" + Pairs.KEY)
                .matcher(line)
                .results()
                .count();
    }

    private static char separator(List<String> lines) {
        char best = ' ';
        long most = 0;
        for (char separator : SEPARATORS) {
            long count =
                    lines.stream().mapToLong(line -> pairs(line, separator)).sum();
            if (count > most) {
                best = separator;
                most = count;
            }
        }
        return best;
    }

    @Override
    public boolean recognises(TraceFile file) {
        List<String> lines = firstLines(file);
        if (TraceFormat.isSplitByHand(file) || XML.matcher(file.head()).lookingAt()) {
            return false;
        }
        if (isLtsv(lines)) {
            return true;
        }
        List<String> keyed = lines.stream()
                .filter(line -> NO_CELLS_BEFORE.matcher(line).lookingAt())
                .toList();
        if (2 * keyed.size() <= lines.size() || hasHeader(lines.get(0))) {
            return false;
        }
        char separator = separator(keyed);
        return 2 * keyed.stream().filter(line -> pairs(line, separator) >= 2).count() > lines.size();
    }

    private static boolean isLtsv(List<String> lines) {
        return !lines.isEmpty()
                && lines.stream().limit(2).allMatch(line -> LTSV.matcher(line).lookingAt());
    }

    private static boolean hasHeader(String firstLine) {
        return !firstLine.contains("=")
                && firstLine.chars().noneMatch(Character::isDigit)
                && Stream.of(Role.RELEASE, Role.SIZE)
                        .anyMatch(role -> !ColumnNames.usual(List.of(firstLine.split("[\\s,;|]+", 200)), role)
                                .isEmpty());
    }

    @Override
    public Table open(TraceFile file) throws IOException {
        List<String> lines = firstLines(file);
        Pairs pairs = isLtsv(lines) ? new Pairs('\t', Pairs.LABEL) : new Pairs(separator(lines), Pairs.KEY);
        Rows rows = Rows.ofLines(
                file.lines(), (line, text) -> pairs.row(line, new ArrayList<>(), text.startsWith("#") ? "" : text));
        List<Row> sample = rows.sample();
        return new Table(pairs.columns.keys(), sample, rows);
    }
}
