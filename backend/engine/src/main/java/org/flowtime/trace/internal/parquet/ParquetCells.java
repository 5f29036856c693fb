package org.flowtime.trace.internal.parquet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.function.Function;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntervalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.flowtime.model.JobIds;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.NumberText;
import tools.jackson.core.io.NumberOutput;

/** Writes Parquet's values as the text that they mean, so that they are read like any other cell. */
final class ParquetCells {
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;
    private static final long NANOS_PER_SECOND = 1_000_000_000;
    /** Longer than any id or number, and short enough that one value repeated in every row costs little. */
    private static final int LONGEST_TEXT = 4 * JobIds.LONGEST + 4;

    private static final int LONGEST_DECIMAL = 100;

    private ParquetCells() {}

    static boolean isNumber(PrimitiveType type) {
        return type.getPrimitiveTypeName() != PrimitiveTypeName.BINARY
                || type.getLogicalTypeAnnotation() instanceof DecimalLogicalTypeAnnotation;
    }

    /**
     * How to write the value that a column's reader is at.
     *
     * @param unit what to put after a plain integer
     */
    static Function<ColumnReader, String> of(PrimitiveType type, String unit) {
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        PrimitiveTypeName stored = type.getPrimitiveTypeName();
        if (meaning instanceof TimestampLogicalTypeAnnotation stamp) {
            long perSecond = perSecond(stamp.getUnit());
            return values -> dateTime(0, values.getLong(), perSecond);
        }
        if (meaning instanceof TimeLogicalTypeAnnotation time) {
            long nanos = NANOS_PER_SECOND / perSecond(time.getUnit());
            return values -> clock(Math.multiplyExact(whole(values, stored), nanos));
        }
        if (meaning instanceof IntervalLogicalTypeAnnotation) {
            return values -> interval(values.getBinary().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN));
        }
        if (meaning instanceof DateLogicalTypeAnnotation) {
            return values -> LocalDate.ofEpochDay(values.getInteger()).toString();
        }
        if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
            return values -> new BigDecimal(unscaled(values, stored), decimal.getScale()).toString();
        }
        if (meaning instanceof IntLogicalTypeAnnotation integer && !integer.isSigned()) {
            return stored == PrimitiveTypeName.INT32
                    ? values -> Integer.toUnsignedString(values.getInteger())
                    : values -> Long.toUnsignedString(values.getLong());
        }
        return switch (stored) {
            case INT32, INT64 -> values -> whole(values, stored) + unit;
            case DOUBLE -> values -> NumberText.format(values.getDouble());
            case FLOAT -> values -> NumberOutput.toString(values.getFloat(), true);
            case BOOLEAN -> values -> String.valueOf(values.getBoolean());
            case INT96 -> values -> sparkDateTime(values.getBinary());
            case BINARY -> values -> shortened(values.getBinary()).toStringUsingUTF8();
            // The mark keeps digits that happen to be decimal from being read as a number.
            case FIXED_LEN_BYTE_ARRAY ->
                values -> "0x"
                        + HexFormat.of().formatHex(shortened(values.getBinary()).getBytes());
        };
    }

    /** fastparquet writes a duration as a time of day, of any length. */
    private static String clock(long nanos) {
        return nanos >= 0 && nanos < 86_400 * NANOS_PER_SECOND
                ? LocalTime.ofNanoOfDay(nanos).format(DateTimeFormatter.ISO_LOCAL_TIME)
                : BigDecimal.valueOf(nanos, 9).toPlainString() + "s";
    }

    /** Months, days and milliseconds. A month has no fixed length, so a cell with one is no time. */
    private static String interval(ByteBuffer parts) {
        int months = parts.getInt();
        long millis = 86_400_000L * parts.getInt() + Integer.toUnsignedLong(parts.getInt());
        return months != 0 ? months + " months" : BigDecimal.valueOf(millis, 3).toPlainString() + "s";
    }

    private static long perSecond(TimeUnit unit) {
        return switch (unit) {
            case MILLIS -> 1000;
            case MICROS -> 1_000_000;
            case NANOS -> NANOS_PER_SECOND;
        };
    }

    private static long whole(ColumnReader values, PrimitiveTypeName stored) {
        return stored == PrimitiveTypeName.INT32 ? values.getInteger() : values.getLong();
    }

    private static BigInteger unscaled(ColumnReader values, PrimitiveTypeName stored) {
        if (stored == PrimitiveTypeName.INT32 || stored == PrimitiveTypeName.INT64) {
            return BigInteger.valueOf(whole(values, stored));
        }
        if (values.getBinary().length() > LONGEST_DECIMAL) {
            throw new LimitExceededException(
                    "file", "A decimal in the Parquet file has over " + LONGEST_DECIMAL + " bytes.");
        }
        return new BigInteger(values.getBinary().getBytes());
    }

    private static Binary shortened(Binary value) {
        return value.length() > LONGEST_TEXT ? value.slice(0, LONGEST_TEXT) : value;
    }

    private static String sparkDateTime(Binary value) {
        ByteBuffer bytes = value.toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
        long nanos = bytes.getLong();
        return dateTime((bytes.getInt() - JULIAN_DAY_OF_1970) * 86_400, nanos, NANOS_PER_SECOND);
    }

    private static String dateTime(long seconds, long ticks, long perSecond) {
        int nanos = (int) (Math.floorMod(ticks, perSecond) * (NANOS_PER_SECOND / perSecond));
        return LocalDateTime.ofEpochSecond(seconds + Math.floorDiv(ticks, perSecond), nanos, ZoneOffset.UTC)
                .toString();
    }
}
