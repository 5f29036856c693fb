/**
 * The paper's terms, each with the pattern by which a claim uses it.
 * @type {[RegExp, string, string][]}
 */
const TERMS = [
  [/O\(t\)/, "O(t)", "the jobs that the optimum has not finished at time t; |O(t)| is their number"],
  [
    /non-clairvoyant jobs|N\(t\)/,
    "Non-clairvoyant, N(t)",
    "the rule's unfinished jobs whose size it does not know yet",
  ],
  [/(?<!-)clairvoyant job/, "Clairvoyant, C(t)", "the rule's unfinished jobs whose size it knows"],
  [
    /A\(t\)/,
    "A(t)",
    "the jobs that the rule has not finished; A(t) \\ O(t) are those of them that the optimum has finished",
  ],
  [
    /maximum flow/,
    "Maximum flow",
    "the most work that can be passed along the graph's arrows, with no job lending more than it has been served",
  ],
  [/reach/, "Reach", "follow arrows from one job to another"],
  [/non-clairvoyant edge/, "Non-clairvoyant edge", "an arrow to a job that ran before its size was known"],
  [/truncated progress/, "Truncated progress", "a job's service so far, but at most α times its size"],
  [
    /segment/,
    "Segment",
    "a group of the non-clairvoyant jobs that the optimum has finished, which all cover the same jobs",
  ],
  [/covers/, "Cover", "a job covers those of O(t) whose truncated progress is at most its own"],
  [/leader/i, "Leader", "a segment's earliest job that reaches a job of O(t) which it does not cover"],
  [/layer/, "Layer", "the jobs that need equally many clairvoyant edges to reach one job of O(t), the target"],
  [
    /bottleneck/,
    "Bottleneck",
    "a job of a layer that some job of the layer above cannot avoid on its way to the target",
  ],
];

/**
 * For each statement, the terms that it is the first to use.
 * @param {string[]} statements
 */
export function termsByFirstUse(statements) {
  return statements.map((_, index) =>
    TERMS.filter(([use]) => statements.findIndex((statement) => use.test(statement)) === index),
  );
}

/** @param {RegExp} names */
export function meaningsOf(names) {
  return TERMS.filter(([, term]) => names.test(term));
}

/**
 * c = ⌈1/(1−α)⌉, in whole numbers: in doubles α = 0.9 would give 11.
 * @param {string} alpha a fraction
 */
export function ceilingOf(alpha) {
  const [top, bottom = 1n] = alpha.split("/").map(BigInt);
  return top < bottom ? Number((2n * bottom - top - 1n) / (bottom - top)) : Number.POSITIVE_INFINITY;
}
