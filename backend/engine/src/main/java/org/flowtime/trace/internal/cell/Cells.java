package org.flowtime.trace.internal.cell;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowtime.model.LimitExceededException;
import org.flowtime.model.Limits;
import org.flowtime.model.NumberText;
import org.flowtime.model.Rational;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one column exactly: numbers in any country's spelling, fractions, durations and date-times. */
public final class Cells {
    private static final Pattern WITH_POINT = number(",", "\\.");
    private static final Pattern WITH_COMMA = number("\\.", ",");
    private static final Pattern MIXED_FRACTION = Pattern.compile("(\\d+) (\\d+/\\d+)");
    private static final Set<String> MISSING =
            Set.of("|-|--|–|—|?|na|n/a|#n/a|nan|nat|null|none|unknown|unlimited|partition_limit|invalid".split("\\|"));

    private final Spelling decimalMark;
    private final Spelling dateOrder;
    private final boolean mayGroupWithPoints;
    private final boolean hoursFirst;
    private final Limits limits;
    private final boolean plainIsWithinLimits;

    Cells(Spelling decimalMark, Spelling dateOrder, boolean mayGroupWithPoints, boolean hoursFirst, Limits limits) {
        this.hoursFirst = hoursFirst;
        this.decimalMark = decimalMark;
        this.dateOrder = dateOrder;
        this.mayGroupWithPoints = mayGroupWithPoints;
        this.limits = limits;
        this.plainIsWithinLimits =
                limits.numberLength() >= PlainNumbers.LONGEST && limits.numberExponent() >= 2 * PlainNumbers.LONGEST;
    }

    private static Pattern number(String separator, String mark) {
        String grouped = "[1-9]\\d{0,2}(?:[" + separator + " '’]\\d{3})+|[1-9]\\d?(?:" + separator + "\\d\\d)+"
                + separator + "\\d{3}";
        return Pattern.compile("([+-]?(?:\\d*|" + grouped + "))(?:" + mark + "(\\d*))?([eE][+-]?\\d+)?");
    }

    public static boolean looksLikeValue(String cell) {
        return probe(cell.strip()) != null;
    }

    /** Reads a trimmed cell on its own, to see what sort of value it holds. */
    public static @Nullable Quantity probe(String cell) {
        try {
            return new Cells(new Spelling("", null, false), new Spelling("", null, false), false, false, Limits.DEFAULT)
                    .read(cell, false);
        } catch (LimitExceededException stillANumber) {
            return Quantity.number(1, 0);
        }
    }

    /** Whether a trimmed cell says that there is no value. */
    public static boolean isMissing(String cell) {
        return MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Has a spelling that the file leaves open make the column {@link #isOpen() unreadable}, and not the file. */
    public void allowOpenSpelling() {
        decimalMark.mayStayOpen = true;
        dateOrder.mayStayOpen = true;
    }

    public boolean isOpen() {
        return decimalMark.isOpen || dateOrder.isOpen;
    }

    /** Whether the limits are wide enough that a short number need not be checked against them. */
    public boolean plainIsWithinLimits() {
        return plainIsWithinLimits;
    }

    /**
     * Reads a trimmed cell, or gives null if it holds no value.
     *
     * @param isNumber whether the file marks it as a number, whose point is then a decimal point
     */
    @Nullable
    public Quantity read(String cell, boolean isNumber) {
        Quantity plain = plainIsWithinLimits ? PlainNumbers.read(cell) : null;
        int point = plain == null || isNumber ? -1 : cell.indexOf('.');
        if (plain != null && point < 0) {
            return plain;
        }
        if (plain != null && !couldBeGrouped(cell, point)) {
            return decimalMark.saw(true) ? plain : null;
        }
        if (plain != null) {
            return decimalMark.guess(cell, mayGroupWithPoints) ? plain : PlainNumbers.read(cell.replace(".", ""));
        }
        if (cell.length() > limits.numberLength()) {
            return exactly(cell);
        }
        Quantity iso = DateTimes.iso(cell);
        if (iso != null) {
            return iso;
        }
        String text = tidy(cell);
        Quantity time = Durations.read(text, hoursFirst);
        time = time != null ? time : DateTimes.read(text, dateOrder);
        if (time != null) {
            return time;
        }
        return isNumber || text.indexOf('/') >= 0 ? fraction(text) : spelled(text);
    }

    private static boolean couldBeGrouped(String cell, int point) {
        int first = cell.charAt(0) == '-' ? 1 : 0;
        return cell.length() - point == 4
                && point > first
                && point - first <= 3
                && cell.charAt(first) != '0'
                && (cell.charAt(point + 2) | ' ') != 'e'
                && (cell.charAt(point + 1) | ' ') != 'e';
    }

    /** Full-width digits, no-break spaces and typographic minus signs become plain, and a spreadsheet's text mark goes. */
    private static String tidy(String cell) {
        // Superscripts and ½ would fuse with the digits before them, so only the harmless ranges are folded.
        boolean foldable =
                cell.chars().allMatch(c -> c < 0x80 || c >= 0xff00 || Character.isSpaceChar(c) || c == '−' || c == '’');
        String text = (foldable ? Normalizer.normalize(cell, Normalizer.Form.NFKC) : cell)
                .replace('−', '-')
                .strip();
        return text.startsWith("'") ? text.substring(1) : text;
    }

    private @Nullable Quantity exactly(String text) {
        Rational value = NumberText.parseOrNull("file", text, limits);
        return value == null ? null : Quantity.of(value);
    }

    private @Nullable Quantity fraction(String text) {
        Matcher mixed = MIXED_FRACTION.matcher(text);
        Quantity part = exactly(mixed.matches() ? mixed.group(2) : text);
        return part == null || !mixed.matches()
                ? part
                : Quantity.of(part.exact().add(Rational.parse(mixed.group(1))));
    }

    private @Nullable Quantity spelled(String text) {
        String withPoint = bare(WITH_POINT.matcher(text));
        String withComma = bare(WITH_COMMA.matcher(text));
        String chosen;
        if (withPoint == null || withComma == null) {
            chosen = (withPoint != null || withComma != null) && decimalMark.saw(withPoint != null)
                    ? requireNonNullElse(withPoint, withComma)
                    : null;
        } else {
            chosen = withPoint.equals(withComma) || decimalMark.guess(text, mayGroupWithPoints || text.contains(","))
                    ? withPoint
                    : withComma;
        }
        Quantity plain = chosen == null || !plainIsWithinLimits ? null : PlainNumbers.read(chosen);
        return chosen == null || plain != null ? plain : exactly(chosen);
    }

    /** The number with a decimal point and no separators, or null if it is not spelled this way. */
    private static @Nullable String bare(Matcher number) {
        if (!number.matches()) {
            return null;
        }
        StringBuilder bare = new StringBuilder();
        number.group(1).chars().filter(c -> c == '-' || Character.isDigit(c)).forEach(bare::appendCodePoint);
        return bare.append(number.group(2) == null ? "" : "." + number.group(2))
                .append(requireNonNullElse(number.group(3), ""))
                .toString();
    }
}
