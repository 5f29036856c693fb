package org.flowtime.acceptance;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Times what a benchmark does, and prints the result. */
final class Stopwatch {
    private Stopwatch() {}

    static double millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    /** Prints the first round, and the median and the slowest of the later half, by when the JVM is warm. */
    static void report(String what, int rounds, IntToDoubleFunction millisOfRound) {
        double[] millis = IntStream.range(0, rounds).mapToDouble(millisOfRound).toArray();
        double[] warm = Arrays.stream(millis).skip(rounds / 2).sorted().toArray();
        System.out.printf(
                "%s: first %.0f ms, then median %.1f ms, slowest %.1f ms%n",
                what, millis[0], warm[warm.length / 2], warm[warm.length - 1]);
    }

    static void time(String what, int rounds, IntConsumer round) {
        report(what, rounds, number -> millis(() -> round.accept(number)));
    }
}
