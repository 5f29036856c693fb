package org.flowtime.model;

/** The unfinished jobs of the policy, |A(t)|, and of the optimum, |O(t)|, from {@code time} until the next step. */
public record BacklogStep(Figure time, int unfinished, int optimalUnfinished) {}
