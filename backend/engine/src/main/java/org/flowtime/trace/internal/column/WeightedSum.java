package org.flowtime.trace.internal.column;

import static org.flowtime.model.InvalidInputException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowtime.model.Limits;
import org.flowtime.model.NumberText;
import org.flowtime.trace.ImportOption;
import org.flowtime.trace.internal.cell.PlainNumbers;
import org.flowtime.trace.internal.cell.Quantity;
import org.flowtime.trace.internal.file.Refusal;
import org.flowtime.trace.internal.name.ColumnNames;
import org.flowtime.trace.internal.name.UnitNames;
import org.flowtime.trace.internal.row.Table;
import org.jspecify.annotations.Nullable;

/** A size such as {@code 0.05 + 0.0002 * prompt_tokens + 0.03 * [Output Tokens]}. */
public record WeightedSum(String text, Quantity constant, List<Integer> columns, List<Quantity> weights) {
    private static final int LONGEST = 500;
    private static final String NUMBER = "(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?(?:/[1-9]\\d*+)?";
    private static final Pattern TERM =
            Pattern.compile("\\G\\s*+(?<sign>[+-]|^)\\s*+(?:(?<alone>" + NUMBER + ")|(?:(?<before>" + NUMBER
                    + ")\\s*+\\*\\s*+)?" + "(?:\\[(?<quoted>.+?)]|(?<name>[^-+*\\[\\]]++))(?:\\s*+\\*\\s*+(?<after>"
                    + NUMBER + "))?)\\s*+(?=[+-]|$)");

    /** Null for the exact name of a column, and for other text that can only be meant as a name. */
    static @Nullable WeightedSum parse(String text, Table table, Limits limits) {
        if (table.columns.contains(text) || text.length() > LONGEST || !text.matches(".*([*+]|[ \\]]-).*")) {
            return null;
        }
        Quantity constant = Quantity.ZERO;
        List<Integer> columns = new ArrayList<>();
        List<Quantity> weights = new ArrayList<>();
        int end = 0;
        for (Matcher term = TERM.matcher(text); term.find(); end = term.end()) {
            Quantity weight = Quantity.number(term.group("sign").equals("-") ? -1 : 1, 0);
            for (String group : List.of("alone", "before", "after")) {
                weight = term.group(group) == null ? weight : weight.times(number(term.group(group), limits));
            }
            String name = term.group("quoted") != null ? term.group("quoted") : term.group("name");
            List<Integer> found = name == null ? List.of() : ColumnNames.byNameOrPosition(table.columns, name.strip());
            if (name == null) {
                constant = constant.plus(weight);
            } else if (found.size() == 1) {
                columns.add(found.get(0));
                weights.add(weight);
            } else {
                return orName(
                        text,
                        table,
                        "There is " + (found.isEmpty() ? "no" : "more than one") + " column " + quote(name.strip())
                                + ".");
            }
        }
        return end < text.length() || columns.isEmpty()
                ? orName(text, table, quote(text) + " is neither a column nor a sum of columns.")
                : new WeightedSum(text, constant, columns, weights);
    }

    private static @Nullable WeightedSum orName(String text, Table table, String fault) {
        if (!ColumnNames.matching(table.columns, text).isEmpty()) {
            return null;
        }
        throw new Refusal(
                ImportOption.SIZE,
                fault
                        + " Write a sum as 0.5 * a + 2 * [b c], with brackets around a name that has signs in it. In a URL, write + as %2B.",
                List.of());
    }

    private static Quantity number(String text, Limits limits) {
        Quantity plain = PlainNumbers.read(text);
        return plain != null ? plain : Quantity.of(NumberText.parse(ImportOption.SIZE.key(), text, limits));
    }

    /** Whether it only adds and subtracts columns whose names have one unit, which is then its own. */
    public boolean keepsUnit(Table table) {
        return weights.stream().allMatch(weight -> Math.abs(weight.rough()) == 1)
                && columns.stream()
                                .map(column -> UnitNames.of(table.columns.get(column)))
                                .distinct()
                                .count()
                        == 1;
    }
}
