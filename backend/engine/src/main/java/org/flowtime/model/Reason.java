package org.flowtime.model;

/**
 * Why a policy chose the jobs that it runs: one branch of its rule.
 *
 * @param name a stable name for programs
 * @param explanation a sentence for people
 */
public record Reason(String name, String explanation) {}
