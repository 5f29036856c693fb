package org.flowtime.trace.internal.file;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.flowtime.model.InvalidInputException;
import org.flowtime.trace.ImportOption;
import org.jspecify.annotations.Nullable;

/** Tells how a file's text is encoded. */
public final class Encodings {
    public static final List<String> COMMON = List.of(
            "UTF-8", "windows-1252", "windows-1250", "windows-1251", "GBK", "windows-31j", "x-windows-949", "UTF-16LE");
    static final char BYTE_ORDER_MARK = '\ufeff';

    /** Western text has few accents in a row, and no symbols beside them. */
    private static final Pattern NOT_WESTERN =
            Pattern.compile("\\P{ASCII}{3}|\\P{ASCII}[\\P{ASCII}&&\\P{L}]|[\\P{ASCII}&&\\P{L}]\\P{ASCII}|\ufffd");

    private Encodings() {}

    /** What the user or the file says, or else null. */
    public static @Nullable Charset of(byte[] head, @Nullable String named) {
        if (named != null) {
            try {
                return Charset.forName(named);
            } catch (IllegalArgumentException unknown) {
                throw new InvalidInputException(
                        ImportOption.ENCODING.key(),
                        InvalidInputException.quote(named) + " is not a known encoding. Common ones are: "
                                + String.join(", ", COMMON) + ".");
            }
        }
        String start = HexFormat.of().formatHex(head, 0, Math.min(head.length, 8));
        if (start.startsWith("fffe0000") || start.startsWith("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("fffe") || start.matches("(?:[0-7].00){4}")) {
            return StandardCharsets.UTF_16LE;
        }
        if (start.startsWith("feff") || start.matches("(?:00[0-7].){4}")) {
            return StandardCharsets.UTF_16BE;
        }
        return start.startsWith("efbbbf") ? StandardCharsets.UTF_8 : null;
    }

    static String withoutMark(String text) {
        return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
    }

    static void checkIsText(byte[] headBytes, String head) {
        if (HexFormat.of()
                .formatHex(headBytes, 0, Math.min(headBytes.length, 4))
                .equals("d0cf11e0")) {
            throw new Refusal("This is an old binary .xls workbook, or one with a password. Save it as .xlsx or CSV.");
        }
        if (head.isEmpty()) {
            throw new Refusal("The file is empty.");
        }
        long controls =
                head.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
        if (controls > 3 + head.length() / 20) {
            throw new Refusal(
                    "This is a binary file. Give a text log or table, an .xlsx workbook or Parquet: plain, compressed with gzip, bzip2, xz or zstd, or in a zip or tar archive.");
        }
    }

    /** Whether text that was read as windows-1252 is likely to be in another code page. */
    public static boolean looksMisread(String text) {
        return NOT_WESTERN.matcher(text).find();
    }
}
