package org.flowtime.trace.internal.cell;

import org.jspecify.annotations.Nullable;

/** Reads the numbers that most cells hold, without a regular expression. */
public final class PlainNumbers {
    /** With a plain number of at most this many characters, no usual limit can be passed. */
    static final int LONGEST = 30;

    private PlainNumbers() {}

    /** The value of a cell of at most 18 digits and nothing else; 0 for any other cell. */
    public static long positiveWhole(String cell) {
        long value = 0;
        for (int at = 0; at < cell.length(); at++) {
            int digit = cell.charAt(at) - '0';
            if (digit < 0 || digit > 9 || at == 18) {
                return 0;
            }
            value = 10 * value + digit;
        }
        return value;
    }

    /** Digits that fit a long, perhaps with a point and a small exponent; null for any other cell. */
    public static @Nullable Quantity read(String cell) {
        int length = cell.length();
        int at = length > 0 && cell.charAt(0) == '-' ? 1 : 0;
        int first = at;
        long digits = 0;
        int point = -1;
        for (; at < length && length <= LONGEST; at++) {
            char next = cell.charAt(at);
            if (next >= '0' && next <= '9' && digits < Long.MAX_VALUE / 10) {
                digits = 10 * digits + (next - '0');
            } else if (next == '.' && point < 0) {
                point = at;
            } else {
                break;
            }
        }
        int exponent = at == length ? 0 : smallExponent(cell, at);
        if (at - first <= (point < 0 ? 0 : 1) || Math.abs(exponent) >= LONGEST) {
            return null;
        }
        int decimals = (point < 0 ? 0 : at - point - 1) - exponent;
        while (decimals > 0 && digits % 10 == 0) {
            digits /= 10;
            decimals--;
        }
        return Quantity.number(first == 1 ? -digits : digits, decimals);
    }

    private static int smallExponent(String cell, int at) {
        int digitsAt = at + 1 < cell.length() && "+-".indexOf(cell.charAt(at + 1)) >= 0 ? at + 2 : at + 1;
        boolean wellFormed =
                (cell.charAt(at) | ' ') == 'e' && digitsAt < cell.length() && cell.length() - digitsAt <= 3;
        for (int index = digitsAt; wellFormed && index < cell.length(); index++) {
            wellFormed = cell.charAt(index) >= '0' && cell.charAt(index) <= '9';
        }
        return wellFormed ? Integer.parseInt(cell, at + 1, cell.length(), 10) : LONGEST;
    }
}
