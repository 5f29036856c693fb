package org.flowtime.queueing.internal.soap;

/** A rank that depends on a job's age, on its size and perhaps on noise that is drawn once for the job. */
public interface RankFunction {
    /** How many parts a rank has. */
    int parts();

    boolean isNoisy();

    /**
     * Adds the linear pieces of one job's rank, from age 0 to its size.
     *
     * @param noise the job's draw from the standard normal distribution
     * @return a hash of the branches taken; between two sizes that differ in it, the mean flow time may jump
     */
    long trace(double size, double noise, Pieces pieces);
}
