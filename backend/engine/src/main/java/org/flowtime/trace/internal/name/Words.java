package org.flowtime.trace.internal.name;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Takes a column's name apart, in any case and spelling. */
public final class Words {
    private static final Pattern REMARK = Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]\\s*$");
    private static final int LONGEST = 200;

    private Words() {}

    static List<String> list(String spaced) {
        return List.of(spaced.split(" "));
    }

    /** Only the letters and digits, in lower case. */
    public static String normalised(String name) {
        return String.join("", of(name));
    }

    /** In lower case: arrivalTime and ARRIVAL_TIME are both arrival and time. */
    public static List<String> of(String name) {
        String text = name.length() > LONGEST ? "" : Normalizer.normalize(name, Normalizer.Form.NFKC);
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            boolean inWord = at < text.length() && Character.isLetterOrDigit(text.charAt(at));
            boolean camelCaseBoundary = inWord
                    && at > 0
                    && Character.isUpperCase(text.charAt(at))
                    && Character.isLowerCase(text.charAt(at - 1));
            if (!inWord || camelCaseBoundary) {
                if (start < at) {
                    words.add(text.substring(start, at).toLowerCase(Locale.ROOT));
                }
                start = camelCaseBoundary ? at : at + 1;
            }
        }
        return words;
    }

    static String withoutRemark(String name) {
        if (name.length() > LONGEST) {
            return "";
        }
        return name.contains(")") || name.contains("]") ? REMARK.matcher(name).replaceFirst("") : name;
    }

    /** The normalised name, without a remark in brackets or a unit at its end. */
    public static String stem(String name) {
        List<String> words = of(withoutRemark(name));
        boolean endsInUnit = words.size() > 1 && UnitNames.ending(words.get(words.size() - 1)) != null;
        return String.join("", endsInUnit ? words.subList(0, words.size() - 1) : words);
    }
}
