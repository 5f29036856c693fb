package org.flowtime.trace.internal.name;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.flowtime.model.JobAttribute;
import org.flowtime.trace.ImportOption;
import org.flowtime.trace.internal.file.TraceFile;
import org.jspecify.annotations.Nullable;

/**
 * What a column can hold. Each {@link JobAttribute} is a role, and is read from a column of its name.
 *
 * @param option what chooses its column; null for an attribute without an option of its name
 * @param isInstant whether it is a point in time, and not a length of it
 */
public record Role(
        String key, @Nullable ImportOption option, @Nullable JobAttribute attribute, boolean isInstant) {
    public static final Role RELEASE = of(ImportOption.RELEASE);
    public static final Role SIZE = of(ImportOption.SIZE);
    public static final Role ID = of(ImportOption.ID);
    public static final Role START = of(ImportOption.START);
    public static final Role END = of(ImportOption.END);
    public static final Role GAPS = of(ImportOption.GAPS);
    public static final Role DATE = of(ImportOption.DATE);
    public static final Role PREDICTION = of(JobAttribute.PREDICTION);
    public static final Role WIDTH = of(JobAttribute.WIDTH);
    public static final Role WAIT = of(JobAttribute.WAIT);

    /** A wait that is given by the start at which it ended. */
    public static final Role WAIT_END = new Role(WAIT.key, WAIT.option, WAIT.attribute, true);

    public static final List<Role> ATTRIBUTES = Stream.concat(
                    Arrays.stream(JobAttribute.values()).map(Role::of), Stream.of(WAIT_END))
            .toList();

    /** In the order of a reply. */
    public static final List<Role> ALL = Stream.of(
                    List.of(RELEASE, SIZE, ID), ATTRIBUTES, List.of(START, END, GAPS, DATE))
            .flatMap(List::stream)
            .toList();

    private static Role of(ImportOption option) {
        return new Role(
                option.key(),
                option,
                null,
                List.of(ImportOption.RELEASE, ImportOption.START, ImportOption.END)
                        .contains(option));
    }

    private static Role of(JobAttribute attribute) {
        ImportOption option = Arrays.stream(ImportOption.values())
                .filter(each -> each.key().equals(attribute.key()))
                .findFirst()
                .orElse(null);
        return new Role(attribute.key(), option, attribute, false);
    }

    /** Whether a job can do without it. */
    public boolean isOptional() {
        return attribute != null || equals(ID);
    }

    /** Whether its column is chosen and read after the others, and has no say in which jobs a file holds. */
    public boolean isExtra() {
        return attribute == JobAttribute.WIDTH || attribute == JobAttribute.WAIT;
    }

    /** The column that the user named for it. */
    public @Nullable String askedOf(TraceFile file) {
        return option == null ? null : file.option(option);
    }
}
