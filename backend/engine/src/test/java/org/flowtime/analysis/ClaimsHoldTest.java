package org.flowtime.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.flowtime.Cases;
import org.flowtime.Samples;
import org.flowtime.model.BacklogStep;
import org.flowtime.model.Instance;
import org.flowtime.model.Rational;
import org.flowtime.model.Window;
import org.flowtime.policy.Options;
import org.junit.jupiter.api.Test;

class ClaimsHoldTest {
    @Test
    void allHoldOnThousandsOfStatesAndEachHasCasesInSome() {
        Random random = new Random(17);
        List<State> needingABottleneck = new ArrayList<>(Cases.load("analysis").stream()
                .map(States::ofCase)
                .filter(state -> needsABottleneck(Proof.of(state)))
                .toList());
        Map<String, Integer> withCases = new HashMap<>();
        for (int round = 0; round < Integer.getInteger("rounds", 4000); round++) {
            State state = round % 2 == 0
                    ? States.near(needingABottleneck.get(random.nextInt(needingABottleneck.size())), random)
                    : anyState(random);
            Proof proof = Proof.of(state);
            if (needsABottleneck(proof) && state.jobCount() < 16) {
                needingABottleneck.add(state);
            }
            assertPathsFollowEdges(proof);
            for (Claim claim : Claim.ALL) {
                Analysis.Verdict verdict = claim.check(proof);
                assertThat(verdict.holds())
                        .withFailMessage(() ->
                                verdict + " at " + state.time + " with alpha " + state.alpha + " on " + state.jobs)
                        .isTrue();
                withCases.merge(claim.id(), verdict.vacuous() ? 0 : 1, Integer::sum);
            }
        }
        assertThat(withCases)
                .hasSize(18)
                .allSatisfy((id, count) -> assertThat(count).as(id).isGreaterThan(20));
    }

    private static void assertPathsFollowEdges(Proof proof) {
        List<List<Integer>> edges = proof.graph().edges.stream()
                .map(edge -> List.of(edge.from(), edge.to()))
                .toList();
        Rational carried = Rational.ZERO;
        for (Analysis.FlowPath path : proof.borrowing().paths()) {
            for (int end = 2; end <= path.jobs().size(); end++) {
                assertThat(edges).contains(path.jobs().subList(end - 2, end));
            }
            carried = carried.add(path.amount());
        }
        assertThat(carried).isEqualTo(proof.borrowing().flow());
    }

    private static boolean needsABottleneck(Proof proof) {
        return proof.segments().stream().anyMatch(segment -> segment.leader() != null);
    }

    private static State anyState(Random random) {
        Instance instance = Samples.whole(random, 10);
        Options options = Samples.alpha(Samples.pick(random, "1/10", "1/3", "1/2", "3/5", "3/4", "9/10"));
        List<BacklogStep> steps =
                Samples.exact(instance, "alpha-clairvoyant", options).backlog(Window.ALL, 100);
        return States.of(
                "alpha-clairvoyant",
                options,
                instance,
                steps.get(random.nextInt(steps.size())).time().exact().add(Rational.of(random.nextInt(3), 2)));
    }
}
