package org.flowtime.server.web;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Parameter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.flowtime.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Which stored resources a list is to hold. Each part that is given narrows it. */
public record Selection(
        @Parameter(
                description =
                        "Words that must all occur, in any case, in the name, the instance's name, the policies, the distribution, the construction or the format.")
        @Nullable
        String search,

        @Parameter(description = "Only these, at most 100. An id that is not stored is skipped.") @Nullable
        List<String> ids,

        @Parameter(description = "With false, steps are left out. With true, only steps are listed. Default: both.")
        @Nullable
        Boolean step,

        @Parameter(description = "With false, scratch is left out. With true, only scratch is listed. Default: both.")
        @Nullable
        Boolean scratch) {
    /** The description of the query parameter {@code ids} of a deletion. */
    public static final String TO_DELETE = "From 1 to 100 ids. Either all are deleted, or none.";

    /** The description of the query parameter {@code withResults} of a deletion. */
    public static final String WITH_RESULTS = "With true, the stored results that use it are deleted too.";

    private static final int MOST_IDS = 100;

    public List<String> words() {
        return Pattern.compile("\\s+")
                .splitAsStream(requireNonNullElse(search, "").toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** A repeat counts once. */
    public static List<String> checked(@Nullable List<String> ids) {
        if (ids == null || ids.isEmpty() || ids.size() > MOST_IDS) {
            throw new InvalidInputException("ids", "Give from 1 to " + MOST_IDS + " ids, separated by commas.");
        }
        return ids.stream().distinct().toList();
    }
}
