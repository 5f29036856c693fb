package org.flowtime.model;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.flowtime.model.internal.codec.ColumnCodec;
import org.flowtime.model.internal.codec.VarintInput;
import org.flowtime.model.internal.codec.VarintOutput;
import org.jspecify.annotations.Nullable;

/**
 * A compact binary form of an {@link Instance} that loses no digit.
 *
 * <p>Version 2 is the version, the job count, the releases, the sizes, the number of attributes, the key and the column of
 * each, and the ids. Version 1 has the predictions and the signal fractions in place of the attributes, with no keys.
 * Whole numbers are zigzag varints; a fraction is two length-prefixed integers.
 */
public final class InstanceCodec {
    private static final int VERSION = 2;
    private static final List<JobAttribute> ATTRIBUTES_OF_VERSION_1 =
            List.of(JobAttribute.PREDICTION, JobAttribute.SIGNAL_AT);

    private InstanceCodec() {}

    public static void write(Instance instance, OutputStream target) throws IOException {
        VarintOutput out = new VarintOutput(target);
        out.number(VERSION);
        out.number(instance.jobCount());
        ColumnCodec.write(instance.releases(), out);
        ColumnCodec.write(instance.sizes(), out);
        List<JobAttribute> attributes = instance.attributes();
        out.number(attributes.size());
        for (JobAttribute attribute : attributes) {
            out.bytes(attribute.key().getBytes(StandardCharsets.UTF_8));
            ColumnCodec.write(instance.attribute(attribute), out);
        }
        writeIds(instance.ids(), out);
        out.flush();
    }

    public static Instance read(InputStream source) throws IOException {
        VarintInput in = new VarintInput(source);
        Instance instance = readNumbers(in);
        return instance.withIds(readIdList(in));
    }

    /** Stops before the ids, which a run does not need, and names the jobs by position. */
    public static Instance readWithoutIds(InputStream source) throws IOException {
        return readNumbers(new VarintInput(source));
    }

    /** Skips the numbers, and keeps only the ids. */
    public static JobIds readIds(InputStream source) throws IOException {
        VarintInput in = new VarintInput(source);
        readNumbers(in, false);
        return readIdList(in);
    }

    private static Instance readNumbers(VarintInput in) throws IOException {
        return requireNonNull(readNumbers(in, true));
    }

    /** Columns that are not to be kept are let go one by one, as all of them together may fill the memory. */
    private static @Nullable Instance readNumbers(VarintInput in, boolean keep) throws IOException {
        long version = in.number();
        if (version < 1 || version > VERSION) {
            throw new IOException("These jobs are in format " + version + ", which needs a newer Flowtime.");
        }
        int count = in.count();
        Column releases = readColumn(in, count, keep);
        Column sizes = readColumn(in, count, keep);
        Map<JobAttribute, Column> attributes = new EnumMap<>(JobAttribute.class);
        int listed = version == 1 ? ATTRIBUTES_OF_VERSION_1.size() : in.count();
        for (int index = 0; index < listed; index++) {
            JobAttribute attribute = version == 1 ? ATTRIBUTES_OF_VERSION_1.get(index) : readAttribute(in);
            Column values = readColumn(in, count, keep);
            if (values != null) {
                attributes.put(attribute, values);
            }
        }
        return keep
                ? new Instance(requireNonNull(releases), requireNonNull(sizes), attributes, JobIds.POSITIONS)
                : null;
    }

    private static @Nullable Column readColumn(VarintInput in, int count, boolean keep) throws IOException {
        Column column = ColumnCodec.read(in, count);
        return keep ? column : null;
    }

    private static JobAttribute readAttribute(VarintInput in) throws IOException {
        String key = new String(in.bytes(), StandardCharsets.UTF_8);
        return JobAttribute.withKey(key)
                .orElseThrow(() -> new IOException("These jobs have a " + key + ", which needs a newer Flowtime."));
    }

    /** Each id is twice the change from the last numeric id, or 1 and then its text. */
    private static void writeIds(JobIds ids, VarintOutput out) throws IOException {
        out.number(ids.listed());
        long previous = 0;
        for (int position = 0; position < ids.listed(); position++) {
            long entry = ids.entry(position);
            if (entry >= 0) {
                out.number(2 * (entry - previous));
                previous = entry;
            } else {
                out.number(1);
                out.bytes(ids.get(position).getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    private static JobIds readIdList(VarintInput in) throws IOException {
        JobIds ids = new JobIds();
        int listed = in.count();
        long previous = 0;
        for (int position = 0; position < listed; position++) {
            long mark = in.number();
            if (mark == 1) {
                ids.put(position, new String(in.bytes(), StandardCharsets.UTF_8));
            } else {
                previous += mark / 2;
                ids.put(position, previous);
            }
        }
        return ids;
    }
}
