package org.flowtime.policy.internal.queue;

/** How an array of jobs grows. */
final class Growth {
    private Growth() {}

    /** Past an eighth of an instance it makes room for all of it, since a late copy would hold most of a batch twice. */
    static int after(int length, int jobCount) {
        return Math.max(length > jobCount / 8 ? jobCount : 0, length + length / 2 + 64);
    }
}
