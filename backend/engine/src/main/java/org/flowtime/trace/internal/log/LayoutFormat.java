package org.flowtime.trace.internal.log;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.name.Layout;
import org.flowtime.trace.internal.name.Role;
import org.flowtime.trace.internal.row.Delimiter;
import org.flowtime.trace.internal.row.FlawedRow;
import org.flowtime.trace.internal.row.ListRow;
import org.flowtime.trace.internal.row.Row;
import org.flowtime.trace.internal.row.Rows;
import org.flowtime.trace.internal.row.Table;
import org.flowtime.trace.internal.row.TraceFormat;

/** A log without a header, split as its {@link Layout} says. */
public final class LayoutFormat implements TraceFormat {
    private final Layout layout;
    private final Pattern record;
    private final Pattern comment;
    private final Pattern head;
    private final String delimiter;

    private LayoutFormat(Layout layout) {
        this.layout = layout;
        this.record = Pattern.compile(requireNonNull(layout.text("line")));
        this.comment = Pattern.compile("\\s*+$" + (layout.text("comment") == null ? "" : "|" + layout.text("comment")));
        this.head = Pattern.compile(requireNonNullElse(layout.text("head"), ""));
        this.delimiter = requireNonNullElse(layout.text("delimiter"), "");
    }

    public static List<LayoutFormat> all() {
        return Layout.KNOWN.stream()
                .filter(layout -> layout.text("line") != null)
                .map(LayoutFormat::new)
                .toList();
    }

    @Override
    public String name() {
        return layout.name();
    }

    @Override
    public boolean recognises(TraceFile file) {
        if (TraceFormat.isSplitByHand(file)) {
            return false;
        }
        List<Boolean> records = file.head()
                .lines()
                .filter(line -> !comment.matcher(line).lookingAt())
                .limit(Table.SAMPLE)
                .map(line -> record.matcher(line).lookingAt())
                .toList();
        // A log may start in mid-line, but above records that can have a header, the first line is that header.
        boolean most = layout.all("has").isEmpty() && 2 * Collections.frequency(records, true) > records.size();
        return !records.isEmpty()
                && (records.get(0) || most)
                && head.matcher(file.head()).find();
    }

    @Override
    public Table open(TraceFile file) throws IOException {
        List<String> names = layout.list("columns");
        Pairs pairs = new Pairs(' ', Pairs.KEY);
        names.forEach(pairs.columns::column);
        Rows rows = Rows.ofLines(file.lines(), (line, text) -> split(line, text, pairs));
        List<Row> sample = rows.sample();
        int width = Table.usualWidth(
                sample.stream().filter(row -> row.flaw() == null).toList());
        // The keys for a width may first turn up far down the file. They come last, to leave the others their
        // positions.
        int shown = pairs.columns.keys().size();
        layout.list(Role.WIDTH.key()).forEach(pairs.columns::column);
        return new Table(delimiter.isEmpty() ? pairs.columns.keys() : Table.named(names, width), sample, rows) {
            @Override
            public boolean has(int column) {
                return !delimiter.isEmpty() || column < shown || pairs.columns.wasSeen(column);
            }
        }.with(layout);
    }

    private Row split(long line, String text, Pairs pairs) {
        if (comment.matcher(text).lookingAt()) {
            return new ListRow(line, List.of());
        }
        Matcher start = record.matcher(text);
        if (!start.lookingAt()) {
            return new FlawedRow(new ListRow(line, List.of(text)), "not a record of " + layout.title());
        }
        if (delimiter.isEmpty()) {
            List<String> cells = new ArrayList<>();
            IntStream.rangeClosed(1, start.groupCount()).forEach(group -> cells.add(start.group(group)));
            return pairs.row(line, cells, text.substring(start.end()));
        }
        return Delimiter.named(delimiter).splitPlainly(line, text);
    }
}
