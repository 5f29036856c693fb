package org.flowtime.analysis;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * A statement of the paper, as inequalities left ≤ right.
 *
 * @param cases gives {@link TightestCase} every case that the statement covers
 */
record Claim(String id, String statement, BiConsumer<Proof, TightestCase> cases) {
    static final List<Claim> ALL = Stream.of(
                    CountClaims.ALL,
                    FlowClaims.ALL,
                    ProgressClaims.ALL,
                    SegmentClaims.ALL,
                    BottleneckClaims.ALL,
                    ClairvoyantClaims.ALL)
            .flatMap(List::stream)
            .toList();

    Analysis.Verdict check(Proof proof) {
        TightestCase evidence = new TightestCase();
        cases.accept(proof, evidence);
        return evidence.verdict(id, statement);
    }
}
