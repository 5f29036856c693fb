package org.flowtime.workload;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.flowtime.model.Cancellation;
import org.flowtime.model.InvalidInputException;
import org.flowtime.model.internal.Internal;

/** A stream of random numbers that repeats from its seed. Only uniforms come from the library, as its samplers' bits vary. */
public final class Draws {
    /** The largest seed: every whole number up to it survives JSON. */
    public static final long LARGEST_SEED = 1L << 53;

    private static final long BITS_OF_ONE = Double.doubleToRawLongBits(1);

    /** The step of SplitMix64's state. */
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private final XoShiRo256PlusPlus source;
    private int drawn;

    /**
     * Starts a stream.
     *
     * @param purpose what the numbers are for; streams of one seed and different purposes are independent
     */
    public Draws(long seed, String purpose) {
        SplitMix64 mixer = new SplitMix64(new SplitMix64(seed).nextLong() ^ purpose.hashCode());
        source = new XoShiRo256PlusPlus(mixer.nextLong(), mixer.nextLong(), mixer.nextLong(), mixer.nextLong());
    }

    /** Returns the seed if it is in range, and fails in the name of {@code field} if not. */
    public static long checkedSeed(String field, long seed) {
        if (seed < 0 || seed > LARGEST_SEED) {
            throw new InvalidInputException(field, "A seed is a whole number from 0 to 2^53.");
        }
        return seed;
    }

    /** Strictly between 0 and 1. */
    public double uniform() {
        Cancellation.checkAt(drawn++);
        return uniformOf(source.next());
    }

    /** One of a series of uniforms that can be read in any order. */
    @Internal
    public static double uniformAt(long seed, String purpose, int index) {
        long series = new SplitMix64(new SplitMix64(seed).nextLong() ^ purpose.hashCode()).nextLong();
        return uniformOf(new SplitMix64(series + index * GOLDEN_GAMMA).nextLong());
    }

    private static double uniformOf(long bits) {
        return Double.longBitsToDouble(BITS_OF_ONE | bits >>> 12) - (1 - 0x1p-53);
    }

    /** Of mean 1. */
    public double exponential() {
        return -PortableMath.log(uniform());
    }

    /** Standard normal, by Marsaglia's polar method. */
    public double normal() {
        while (true) {
            double x = 2 * uniform() - 1;
            double y = 2 * uniform() - 1;
            double radius = x * x + y * y;
            if (radius < 1) {
                return x * StrictMath.sqrt(-2 * PortableMath.log(radius) / radius);
            }
        }
    }

    /** A seed for another stream. */
    public long seed() {
        return source.next() >>> 11;
    }
}
