package org.flowtime.policy.internal.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.flowtime.Samples;
import org.flowtime.model.Rational;
import org.flowtime.policy.internal.rank.formula.Node;
import org.junit.jupiter.api.Test;

class GittinsTest {
    private final Random random = new Random(5);

    /**
     * The Gittins rank is the least expected work for each completion, over all rules for giving a job up. Such a rule names
     * an age at which to give up on a job that is still silent, and the signalled jobs that it finishes. All are tried.
     */
    @Test
    void itsRankIsTheBestOfAllStoppingRules() {
        for (int round = 0; round < 200; round++) {
            int[] sizes = random.ints(1 + random.nextInt(6), 1, 20).sorted().toArray();
            Rational alpha = Rational.of(1 + random.nextInt(4), 4);
            Node.Table table = Gittins.unsignalledRank(SizeHistogram.of(Samples.column(Arrays.stream(sizes))), alpha);
            for (int piece = 0; piece < table.starts().size() - 1; piece++) {
                Rational age = table.starts().get(piece);
                assertThat(table.lines().get(piece).at(age).doubleValue())
                        .as("%s at alpha %s and age %s", Arrays.toString(sizes), alpha, age)
                        .isCloseTo(bestOfAllRules(sizes, alpha.doubleValue(), age.doubleValue()), within(1e-9));
            }
        }
    }

    private static double bestOfAllRules(int[] sizes, double alpha, double age) {
        double best = Double.POSITIVE_INFINITY;
        for (double limit = age; limit <= 20; limit += 0.25) {
            for (int finished = 1; finished < 1 << sizes.length; finished++) {
                double work = 0;
                int completions = 0;
                for (int job = 0; job < sizes.length; job++) {
                    double signal = alpha * sizes[job];
                    if (signal > age) {
                        boolean completes = signal <= limit && (alpha == 1 || (finished >> job & 1) == 1);
                        work += (completes ? sizes[job] : Math.min(signal, limit)) - age;
                        completions += completes ? 1 : 0;
                    }
                }
                best = completions == 0 ? best : Math.min(best, work / completions);
            }
        }
        return best;
    }

    @Test
    void atAlphaZeroItIsSrpt() {
        for (int round = 0; round < 50; round++) {
            assertThat(Samples.exact(Samples.tied(random, 12), "gittins", Samples.alpha("0"))
                            .metrics()
                            .ratio()
                            .exact())
                    .isEqualTo(Rational.ONE);
        }
    }
}
