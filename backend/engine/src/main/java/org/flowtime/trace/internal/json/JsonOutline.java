package org.flowtime.trace.internal.json;

import static org.flowtime.model.InvalidInputException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowtime.model.InvalidInputException;
import org.flowtime.trace.ImportOption;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.file.TraceFile;
import org.flowtime.trace.internal.name.ColumnNames;
import org.flowtime.trace.internal.name.Role;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Finds where a JSON document keeps its jobs: in a list of objects under any key, or in one list for each column. */
final class JsonOutline {
    private static final int DEEPEST = 4;
    private static final int MOST_PLACES = 100;
    private static final int MOST_COLUMNS = 50;
    private static final Set<String> OWN_KEYS = Set.of("jobs", "items");

    /**
     * A place that could hold the jobs.
     *
     * @param path the keys that lead to the jobs, or to the object that holds the lists of columns
     * @param columnStarts for each key, the character at which its list starts; empty unless each column is a list
     */
    record Place(List<String> path, List<String> keys, List<Long> columnStarts) {
        String label() {
            return path.isEmpty() ? "." : String.join(".", path);
        }

        boolean hasTimes() {
            return Stream.of(Role.RELEASE, Role.SIZE, Role.GAPS, Role.START)
                    .anyMatch(role -> !ColumnNames.usual(keys, role).isEmpty()
                            || !ColumnNames.near(keys, role).isEmpty());
        }
    }

    private final JsonParser parser;
    private final boolean stopsAtOwnKey;
    private final List<Place> places = new ArrayList<>();
    private @Nullable Place own;
    /** How many members of the object at hand look like jobs, each under its id. */
    private int loneJobs;

    private List<String> lastScalars = List.of();
    private boolean lastWasJob;

    private JsonOutline(JsonParser parser, boolean stopsAtOwnKey) {
        this.parser = parser;
        this.stopsAtOwnKey = stopsAtOwnKey;
    }

    /** Null where there is no such place. */
    static @Nullable Place choose(TraceFile file, List<String> notes) throws IOException {
        String asked = file.option(ImportOption.SHEET);
        List<Place> places = places(file, asked == null);
        List<String> labels = places.stream().map(Place::label).toList();
        List<Place> fitting = asked != null
                ? ColumnNames.byNameOrPosition(labels, asked).stream()
                        .map(places::get)
                        .toList()
                : places.stream().filter(Place::hasTimes).toList();
        if (places.isEmpty()
                || (places.size() == 1 && (asked == null || places.get(0).path.isEmpty()))) {
            return places.stream().findFirst().orElse(null);
        }
        if (fitting.size() != 1) {
            List<String> choices = fitting.isEmpty()
                    ? labels
                    : fitting.stream().map(Place::label).toList();
            throw new Refusal(
                    ImportOption.SHEET,
                    "Say which list holds the jobs with the option sheet: "
                            + choices.stream().map(InvalidInputException::quote).collect(Collectors.joining(", "))
                            + ".",
                    choices);
        }
        if (asked == null) {
            notes.add("The jobs come from the list " + quote(fitting.get(0).label())
                    + ". The option sheet chooses another.");
        }
        return fitting.get(0);
    }

    private static List<Place> places(TraceFile file, boolean stopsAtOwnKey) throws IOException {
        try (JsonParser parser = JsonObjects.JSON.createParser(file.text(false))) {
            JsonOutline outline = new JsonOutline(parser, stopsAtOwnKey);
            JsonToken first = parser.nextToken();
            if (first != JsonToken.START_OBJECT) {
                return first == JsonToken.START_ARRAY ? List.of(new Place(List.of(), List.of(), List.of())) : List.of();
            }
            outline.object(List.of(), parser.nextName());
            return outline.own != null ? List.of(outline.own) : outline.places;
        } catch (JacksonException notJson) {
            throw JsonObjects.malformed(notJson);
        }
    }

    /** Goes through an object, and returns whether it looks like one job. */
    private boolean object(List<String> path, @Nullable String firstKey) {
        List<String> scalars = new ArrayList<>();
        int jobsBefore = loneJobs;
        Place columns = new Place(path, new ArrayList<>(), new ArrayList<>());
        for (String key = firstKey; key != null; key = parser.nextName()) {
            JsonToken value = parser.nextToken();
            long start = parser.currentTokenLocation().getCharOffset();
            if (value.isStructStart()
                    && isColumn(Stream.concat(path.stream(), Stream.of(key)).toList(), value)
                    && columns.keys.size() < MOST_COLUMNS) {
                columns.keys.add(key);
                columns.columnStarts.add(start);
            }
            if (own != null) {
                return false;
            }
            if (value.isScalarValue() && scalars.size() < MOST_COLUMNS) {
                scalars.add(key);
            }
        }
        if (loneJobs - jobsBefore > 1) {
            add(new Place(path, List.of(Role.SIZE.key()), List.of()));
        }
        loneJobs = jobsBefore;
        if (columns.keys.size() > 1 || (columns.keys.size() == 1 && columns.hasTimes())) {
            add(columns);
        }
        // Judging names is slow, and the jobs of one file have the same.
        if (!scalars.equals(lastScalars)) {
            lastScalars = scalars;
            lastWasJob =
                    scalars.size() > 1 && !ColumnNames.usual(scalars, Role.SIZE).isEmpty();
        }
        return lastWasJob;
    }

    /** Goes through a list or an object, and returns whether it is a plain list of values. */
    private boolean isColumn(List<String> path, JsonToken opening) {
        int depth = parser.streamReadContext().getNestingDepth();
        boolean column;
        if (opening == JsonToken.START_OBJECT) {
            // pandas writes a column as an object, with the numbers of the rows as keys.
            String firstKey = parser.nextName();
            column = "0".equals(firstKey) && parser.nextToken().isScalarValue();
            if (!"0".equals(firstKey) && path.size() < DEEPEST) {
                boolean isJob = object(path, firstKey);
                loneJobs += isJob ? 1 : 0;
            }
        } else {
            JsonToken first = parser.nextToken();
            column = first.isScalarValue();
            if (!column
                    && stopsAtOwnKey
                    && path.size() == 1
                    && OWN_KEYS.contains(path.get(0).toLowerCase(Locale.ROOT))) {
                own = new Place(path, List.of(), List.of());
            } else if (first == JsonToken.START_OBJECT) {
                add(new Place(path, JsonObjects.keysOf(parser), List.of()));
            } else if (first == JsonToken.START_ARRAY) {
                add(new Place(path, List.of(), List.of()));
            }
        }
        while (own == null && parser.streamReadContext().getNestingDepth() >= depth) {
            parser.nextToken();
        }
        return column;
    }

    private void add(Place place) {
        if (places.size() < MOST_PLACES) {
            places.add(place);
        }
    }
}
