package org.flowtime.trace;

/** What a user can say about a file. The first seven choose a column, by name or by position from 1. */
public enum ImportOption {
    RELEASE("release"),
    SIZE("size"),
    ID("id"),
    PREDICTION("prediction"),
    SIGNAL_AT("signalAt"),
    /** With {@link #END}, gives the size as a difference. */
    START("start"),
    END("end"),
    FORMAT("format"),
    /** {@code point} or {@code comma}. */
    DECIMAL("decimal"),
    /** {@code dmy} or {@code mdy}. */
    DATE_ORDER("dateOrder"),
    /** {@code comma}, {@code semicolon}, {@code tab}, {@code pipe} or {@code spaces}. */
    DELIMITER("delimiter"),
    /** A character set, such as {@code windows-1251}. */
    ENCODING("encoding"),
    /** A workbook's sheet, by name or by position from 1. */
    SHEET("sheet"),
    /** The line that holds the column names, or 0 for none. */
    HEADER("header");

    private final String key;

    ImportOption(String key) {
        this.key = key;
    }

    /** The option's name in a query and in messages. */
    public String key() {
        return key;
    }
}
