package org.flowtime.queueing.internal.soap;

/**
 * Jobs of one size and one draw of the noise. Where these stand for a continuum, the types that compete lie between those
 * that are tagged, so that no job ties with its own type, and the error is of the second order.
 *
 * @param competing its probability among the jobs that hold others up
 * @param tagged its probability among the jobs whose flow times are averaged
 */
record JobType(double size, double competing, double tagged) {}
