package org.flowtime.trace.internal.name;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowtime.trace.internal.cell.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What a known tool's own definition says of its files. The layouts are data, in {@code layouts.ini}, which explains
 * each key.
 */
public record Layout(String name, Map<String, List<String>> entries) {
    public static final Layout NONE = new Layout("", Map.of());
    public static final List<Layout> KNOWN = load();

    private static List<Layout> load() {
        try (InputStream bytes = requireNonNull(Layout.class.getResourceAsStream("/org/flowtime/trace/layouts.ini"))) {
            return parse(new String(bytes.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static List<Layout> parse(String text) {
        List<Layout> layouts = new ArrayList<>();
        for (String line : text.lines().map(String::strip).toList()) {
            if (line.startsWith("[")) {
                layouts.add(new Layout(line.substring(1, line.length() - 1), new HashMap<>()));
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                String[] entry = line.split(" = ", 2);
                layouts.get(layouts.size() - 1)
                        .entries
                        .computeIfAbsent(entry[0], key -> new ArrayList<>())
                        .add(entry[1]);
            }
        }
        return List.copyOf(layouts);
    }

    public static Layout named(String name) {
        return KNOWN.stream()
                .filter(layout -> layout.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The layout that these columns give away, or else the one that their format brings. */
    public static Layout of(List<String> columns, Layout otherwise) {
        Set<String> present = columns.stream().map(Words::normalised).collect(Collectors.toSet());
        return KNOWN.stream()
                .filter(layout -> layout.all("has").stream()
                        .anyMatch(marks -> split(marks).allMatch(mark -> present.contains(Words.normalised(mark)))))
                .findFirst()
                .orElse(otherwise);
    }

    private static Stream<String> split(String list) {
        return Arrays.stream(list.split(",", -1)).map(String::strip);
    }

    /** The values of a key that may stand several times. */
    public List<String> all(String key) {
        return entries.getOrDefault(key, List.of());
    }

    public @Nullable String text(String key) {
        return all(key).isEmpty() ? null : all(key).get(0);
    }

    /** The items of a key whose value is a list. */
    public List<String> list(String key) {
        return all(key).stream().flatMap(Layout::split).toList();
    }

    public String title() {
        return requireNonNullElse(text("title"), name);
    }

    public Layout without(String key) {
        Map<String, List<String>> rest = new HashMap<>(entries);
        rest.remove(key);
        return new Layout(name, rest);
    }

    /** The first of the role's columns that the file has. */
    public Optional<Integer> columnOf(Role role, List<String> columns) {
        return columnsOf(role, columns).stream().findFirst();
    }

    public List<Integer> columnsOf(Role role, List<String> columns) {
        return list(role.key()).stream()
                .flatMap(wanted -> ColumnNames.matching(columns, wanted).stream())
                .toList();
    }

    public @Nullable Unit unitOf(String column) {
        return Arrays.stream(Unit.values())
                .filter(unit -> !ColumnNames.matching(list(unit.key()), column).isEmpty())
                .findFirst()
                .orElse(null);
    }
}
