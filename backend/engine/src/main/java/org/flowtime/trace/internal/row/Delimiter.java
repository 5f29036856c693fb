package org.flowtime.trace.internal.row;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.Iterator;
import org.flowtime.model.InvalidInputException;
import org.flowtime.trace.internal.file.GuardedReader;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.file.TraceFile;
import org.jspecify.annotations.Nullable;

/** What separates the cells of a text table. Where two fit a file equally well, the first wins. */
public enum Delimiter {
    TAB("tab", '\t'),
    SEMICOLON("semicolon", ';'),
    PIPE("pipe", '|'),
    COMMA("comma", ','),
    SPACES("spaces", ' '),
    /** Two or more spaces, as in aligned columns whose names have several words. */
    WIDE_SPACES("aligned", ' '),
    /** Only when asked for, as times have colons too. */
    COLON("colon", ':');

    private record CsvRow(CsvRecord record) implements Row {
        @Override
        public long line() {
            return record.getStartingLineNumber();
        }

        @Override
        public int width() {
            return record.getFieldCount();
        }

        @Override
        public String cell(int column) {
            return column < record.getFieldCount() ? record.getField(column) : "";
        }
    }

    public final String key;
    private final char character;

    Delimiter(String key, char character) {
        this.key = key;
        this.character = character;
    }

    public static Delimiter named(String key) {
        return Arrays.stream(values())
                .filter(each -> each.key.equals(key))
                .findFirst()
                .orElseThrow();
    }

    /** Splits one line of a log whose quotes, if any, stand only between spaces. */
    public Row splitPlainly(long line, String text) {
        return isSpaces()
                ? new SpacedRow(line, text, this == SPACES)
                : new ListRow(line, Arrays.asList(text.split(this == PIPE ? "[|]" : String.valueOf(character), -1)));
    }

    public boolean isSpaces() {
        return character == ' ';
    }

    /**
     * Splits text into rows.
     *
     * @param head the start of the text, which shows whether the slower parser for padded quotes is needed
     */
    public Rows split(Reader text, String head) {
        if (isSpaces()) {
            return Rows.ofLines(text, this::splitPlainly);
        }
        boolean paddedQuotes = head.contains(character + " \"") || head.contains("\" " + character);
        CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(character)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(paddedQuotes)
                .maxBufferSize(2 * GuardedReader.LONGEST_LINE)
                .ofCsvRecord(text);
        Iterator<CsvRecord> records = csv.iterator();
        return new Rows() {
            private long lastLine;

            @Override
            public @Nullable Row next() {
                try {
                    if (!records.hasNext()) {
                        return null;
                    }
                    CsvRecord record = records.next();
                    lastLine = record.getStartingLineNumber();
                    return new CsvRow(record);
                } catch (CsvParseException broken) {
                    if (broken.getCause() instanceof InvalidInputException
                            || broken.getCause() instanceof TraceFile.NotUtf8Exception) {
                        throw (RuntimeException) broken.getCause();
                    }
                    throw new Refusal(
                            "The row after line " + lastLine
                                    + " cannot be split: it has a quote that is not closed, text after a closing quote, or far too many cells.");
                }
            }

            @Override
            public void close() throws IOException {
                csv.close();
            }
        };
    }
}
