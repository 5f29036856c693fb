package org.flowtime.trace;

/** What a user can say about a file. An option that chooses a column takes it by name or by position from 1. */
public enum ImportOption {
    /** A column, or {@code none} to release all jobs at 0. */
    RELEASE("release"),
    SIZE("size"),
    ID("id"),
    PREDICTION("prediction"),
    SIGNAL_AT("signalAt"),
    /** With {@link #END}, gives the size as a difference. */
    START("start"),
    /** With {@link #SIZE} in place of {@link #START}, gives the release as a difference. */
    END("end"),
    FORMAT("format"),
    /** {@code point} or {@code comma}. */
    DECIMAL("decimal"),
    /** {@code dmy} or {@code mdy}. */
    DATE_ORDER("dateOrder"),
    /** {@code comma}, {@code semicolon}, {@code tab}, {@code pipe}, {@code colon}, {@code spaces} or {@code aligned}. */
    DELIMITER("delimiter"),
    /** A character set, such as {@code windows-1251}. */
    ENCODING("encoding"),
    /** A workbook's sheet, or the list in a JSON file, by name or by position from 1. */
    SHEET("sheet"),
    /** The line that holds the column names, or 0 for none. */
    HEADER("header"),
    /** {@code ns}, {@code us}, {@code ms}, {@code s}, {@code min}, {@code h} or {@code d}. */
    RELEASE_UNIT("releaseUnit"),
    /** As {@link #RELEASE_UNIT}. A prediction without a unit of its own follows the size. */
    SIZE_UNIT("sizeUnit"),
    /** {@code hh:mm} or {@code mm:ss}, for cells such as 9:04. */
    CLOCK("clock"),
    /** A column of times between releases. */
    GAPS("gaps"),
    /** A column of dates, to go with a column of clock times. */
    DATE("date"),
    /** {@code column=value}: the rows to keep. */
    WHERE("where"),
    /** How many lines to skip at the top. */
    SKIP("skip"),
    WEIGHT("weight"),
    PRIORITY("priority"),
    /** A column of the machines that each job needs at once, or {@code none}. */
    WIDTH("width"),
    /** A column of the waits that were recorded, or of the starts at which they ended; or {@code none}. */
    WAIT("wait");

    private final String key;

    ImportOption(String key) {
        this.key = key;
    }

    /** The option's name in a query and in messages. */
    public String key() {
        return key;
    }
}
