package org.flowtime.trace.internal.json;

import static org.flowtime.model.InvalidInputException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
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
import org.flowtime.trace.internal.name.Layout;
import org.flowtime.trace.internal.name.Role;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Finds where a JSON document keeps its jobs: in a list or an object of records at any depth, or in one list for each column. */
final class JsonOutline {
    private static final int DEEPEST = 5;
    private static final int MOST_PLACES = 100;
    private static final int MOST_COLUMNS = 50;
    private static final int MOST_KEYS = 500;
    private static final int ITEMS_SEARCHED = 10;
    private static final Set<String> OWN_KEYS = Set.of("jobs", "items");
    private static final List<Role> TIMES = List.of(Role.RELEASE, Role.SIZE, Role.GAPS, Role.START);

    /**
     * A place that could hold the jobs.
     *
     * @param path the keys that lead to the jobs, or to the object that holds the lists of columns
     * @param keys those of a record's keys whose values could be times
     * @param columnStarts for each key, the character at which its list starts; empty unless each column is a list
     * @param isRemote whether it is as often a detail of something else, as a list within a list is
     */
    record Place(List<String> path, List<String> keys, List<Long> columnStarts, boolean isRemote) {
        String label() {
            return path.isEmpty() ? "." : String.join(".", path);
        }
    }

    private final JsonParser parser;
    private final TraceFile file;
    private final List<Place> places = new ArrayList<>();
    private @Nullable Place own;

    private JsonOutline(JsonParser parser, TraceFile file) {
        this.parser = parser;
        this.file = file;
    }

    /** Null where there is no such place. */
    static @Nullable Place choose(TraceFile file, List<String> notes) throws IOException {
        try (JsonParser parser = JsonObjects.JSON.createParser(file.text(false))) {
            JsonOutline outline = new JsonOutline(parser, file);
            JsonToken first = parser.nextToken();
            if (first == JsonToken.START_OBJECT) {
                outline.object(List.of(), parser.nextValue(), false);
            } else if (first == JsonToken.START_ARRAY) {
                outline.list(List.of(), parser.nextToken(), false);
            }
            return outline.own != null ? outline.own : outline.best(notes);
        } catch (JacksonException notJson) {
            throw JsonObjects.malformed(notJson);
        }
    }

    private @Nullable Place best(List<String> notes) {
        String asked = file.option(ImportOption.SHEET);
        places.sort(Comparator.comparing(Place::isRemote));
        if (places.isEmpty()
                || (places.size() == 1 && (asked == null || places.get(0).path.isEmpty()))) {
            return places.stream().findFirst().orElse(null);
        }
        int highest = places.stream().mapToInt(this::score).max().orElseThrow();
        List<Place> fitting = asked != null
                ? ColumnNames.byNameOrPosition(places.stream().map(Place::label).toList(), asked).stream()
                        .map(places::get)
                        .toList()
                : places.stream().filter(place -> score(place) == highest).toList();
        if (fitting.size() != 1) {
            List<String> choices = (fitting.isEmpty() ? places : fitting)
                    .stream().map(Place::label).toList();
            throw new Refusal(
                    ImportOption.SHEET,
                    "Say which list holds the jobs with the option sheet: "
                            + choices.stream().map(InvalidInputException::quote).collect(Collectors.joining(", "))
                            + ".",
                    choices);
        }
        if (asked == null && (fitting.get(0).isRemote || !places.get(1).isRemote)) {
            notes.add("The jobs come from the list " + quote(fitting.get(0).label())
                    + ". The option sheet chooses another.");
        }
        return fitting.get(0);
    }

    /** A known layout counts most, then the names of times, then having the two values that a job needs. */
    private int score(Place place) {
        return (Layout.of(place.keys, Layout.NONE).equals(Layout.NONE) ? 0 : 8)
                + (hasTimes(place.keys) ? 4 : 0)
                + (place.keys.size() < 2 ? 0 : place.isRemote ? 1 : 2);
    }

    private boolean hasTimes(List<String> keys) {
        return TIMES.stream()
                        .anyMatch(role -> keys.stream()
                                .anyMatch(key -> key.equals(role.askedOf(file)) || ColumnNames.isNamed(key, role)))
                || Stream.of(Role.RELEASE, Role.SIZE)
                        .noneMatch(role -> ColumnNames.likely(keys, role).isEmpty());
    }

    /** Goes through an object from its first value, and returns the keys whose values could be times. */
    private List<String> object(List<String> path, JsonToken first, boolean inList) {
        List<String> keys = new ArrayList<>();
        Place columns = new Place(path, new ArrayList<>(), new ArrayList<>(), false);
        List<String> lastMember = List.of();
        List<String> likeMembers = List.of();
        for (JsonToken value = first;
                value != JsonToken.END_OBJECT;
                value = own == null ? parser.nextValue() : JsonToken.END_OBJECT) {
            String key = parser.currentName();
            if (value.isScalarValue()) {
                if (keys.size() < MOST_KEYS
                        && (value == JsonToken.VALUE_NULL
                                || parser.getString().chars().anyMatch(Character::isDigit))) {
                    keys.add(key);
                }
                continue;
            }
            long start = parser.currentTokenLocation().getCharOffset();
            int depth = parser.streamReadContext().getNestingDepth();
            List<String> inner = Stream.concat(path.stream(), Stream.of(key)).toList();
            JsonToken inside = parser.nextValue();
            // pandas writes a column as an object, with the numbers of the rows as keys.
            boolean isColumn =
                    inside.isScalarValue() && (value == JsonToken.START_ARRAY || "0".equals(parser.currentName()));
            if (isColumn && !inList && columns.keys.size() < MOST_COLUMNS) {
                columns.keys.add(key);
                columns.columnStarts.add(start);
            } else if (!isColumn && value == JsonToken.START_ARRAY) {
                list(inner, inside, inList);
            } else if (!isColumn && inner.size() < DEEPEST) {
                List<String> member = object(inner, inside, inList);
                likeMembers = Collections.disjoint(member, lastMember) ? likeMembers : member;
                lastMember = member;
                member.stream().limit(MOST_KEYS - keys.size()).forEach(each -> keys.add(key + "." + each));
            }
            leave(depth);
        }
        if (!likeMembers.isEmpty() && !inList) {
            add(new Place(
                    path,
                    likeMembers,
                    List.of(),
                    ColumnNames.usual(likeMembers, Role.SIZE).isEmpty()));
        }
        if (columns.keys.size() > 1 || hasTimes(columns.keys)) {
            add(columns);
        }
        return keys;
    }

    /** Looks at the first items of a list, from the first. The usual list of jobs ends the search. */
    private void list(List<String> path, JsonToken first, boolean inList) {
        boolean isUsual = file.option(ImportOption.SHEET) == null
                && !inList
                && (path.isEmpty()
                        || (path.size() == 1 && OWN_KEYS.contains(path.get(0).toLowerCase(Locale.ROOT))));
        int depth = parser.streamReadContext().getNestingDepth();
        JsonToken item = first;
        for (int count = 0; count < ITEMS_SEARCHED && own == null && item.isStructStart(); count++) {
            List<String> keys =
                    item == JsonToken.START_OBJECT ? object(path, parser.nextValue(), true) : List.of("1", "2");
            Place place = new Place(path, keys, List.of(), inList);
            own = isUsual && (item == JsonToken.START_ARRAY || hasTimes(keys)) ? place : null;

            add(place);
            leave(depth);
            item = own == null ? parser.nextToken() : item;
        }
        if (isUsual && !first.isStructStart()) {
            own = new Place(path, List.of(), List.of(), false);
        }
    }

    private void leave(int depth) {
        while (own == null && parser.streamReadContext().getNestingDepth() >= depth) {
            parser.nextToken();
        }
    }

    private void add(Place place) {
        if (places.size() < MOST_PLACES && places.stream().noneMatch(other -> other.path.equals(place.path))) {
            places.add(place);
        }
    }
}
