package org.flowtime.queueing.internal.soap;

import java.util.List;

/** Finitely many sizes that stand for a distribution. */
interface Discretisation {
    /** In rising order of size. Each refinement has a smaller error, if there is any. */
    List<JobType> types(int refinement);

    /** Some sizes that are tagged in every refinement, and are spread over the distribution. */
    List<Double> landmarks();

    /** The relative error that a value on such sizes may have. */
    double tolerance();
}
