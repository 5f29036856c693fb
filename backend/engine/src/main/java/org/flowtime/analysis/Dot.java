package org.flowtime.analysis;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.flowtime.model.JobIds;
import org.flowtime.model.NumberText;

/** Writes a borrow graph for Graphviz. */
public final class Dot {
    private Dot() {}

    /** Nodes are named by position, and carry the ids as labels. */
    public static String of(Analysis analysis, JobIds ids) {
        Set<Integer> bottlenecks = analysis.layers().stream()
                .flatMap(target -> target.layers().stream())
                .map(Analysis.LayerFacts::bottleneck)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        StringBuilder dot = new StringBuilder("digraph borrow {\n");
        dot.append("  label=")
                .append(
                        quoted(
                                "Borrow graph at t = "
                                        + NumberText.format(analysis.time().doubleValue())
                                        + ". Solid: non-clairvoyant edge. Dashed: clairvoyant edge.\nBlue: N(t). Orange: C(t). Grey: completed. Double outline: O(t). Diamond: bottleneck."))
                .append(";\n  node [style=filled];\n");
        for (Analysis.JobFacts facts : analysis.jobs()) {
            int job = facts.job();
            String unfinishedColour = analysis.clairvoyant().contains(job) ? "#f5c77e" : "#a8d3f0";
            dot.append("  j%s [label=%s, fillcolor=\"%s\", peripheries=%s, shape=%s];\n"
                    .formatted(
                            job + 1,
                            quoted(ids.get(job)),
                            facts.remaining().signum() == 0 ? "#e4e4e4" : unfinishedColour,
                            analysis.optimal().contains(job) ? 2 : 1,
                            bottlenecks.contains(job) ? "diamond" : "ellipse"));
        }
        for (Analysis.Edge edge : analysis.edges()) {
            dot.append("  j")
                    .append(edge.from() + 1)
                    .append(" -> j")
                    .append(edge.to() + 1)
                    .append(edge.clairvoyant() ? " [style=dashed, color=\"#b35900\"];\n" : ";\n");
        }
        return dot.append("}\n").toString();
    }

    /** Graphviz gives backslashes and entities a meaning in labels, so both are escaped along with quotes. */
    private static String quoted(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("&", "&amp;")
                        .replace("\n", "\\n")
                        .replaceAll("\\p{Cntrl}", " ")
                + '"';
    }
}
