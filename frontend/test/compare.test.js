import assert from "node:assert/strict";
import { test } from "node:test";
import { POLICIES } from "./setup.js";

// These read D3 as they load, so they come after the set-up.
const { ranks } = await import("../js/compare/ranks.js");
const { reading, readingOf } = await import("../js/compare/reading.js");
const { DEFAULTS, stateOf, sweepRequests } = await import("../js/compare/requests.js");
const { measures, seriesOf } = await import("../js/compare/series.js");
const { boundedPanels } = await import("../js/compare/worst.js");

/** The series of the sweeps, for the declared curve at this place. */
function series(sweeps, instances = [], measure = 0) {
  const compared = { sweeps: sweeps.map((sweep) => ({ jobCount: 3, policies: [], ...sweep })), instances };
  return seriesOf(compared, POLICIES, measures(compared)[measure]);
}

test("each further value of an option adds a sweep of only the policies that use it", () => {
  const requests = sweepRequests({ ...DEFAULTS, policies: "rule,patient", patience: "1, 2" }, POLICIES);

  assert.deepEqual(
    requests.map(({ policies, patience }) => [policies, patience]),
    [
      [["rule", "patient"], "1"],
      [["patient"], "2"],
    ],
  );
});

test("a batch is asked for without a load", () => {
  const [request] = sweepRequests({ ...DEFAULTS, policies: "rule", arrivals: "batch" }, POLICIES);

  assert.deepEqual(Object.keys(request), ["workload", "policies"]);
});

test("series are named by what sets them apart", () => {
  const sweep = (patience) => ({ jobCount: 3, patience, points: [{ policy: "patient", load: 0.5, ratio: 2 }] });

  assert.deepEqual(
    series([sweep(undefined), sweep(5)]).map(({ label }) => label),
    ["patience 3", "patience 5"],
  );
});

test("the reading names the last α that is good enough, and where the curve meets a flat line", () => {
  const points = [1, 1.2, 1.6, 2.5].map((value, step) => ({ alpha: step / 4, value }));
  const lines = [
    { label: "rule", flat: false, points },
    { label: "ps", flat: true, points: [{ alpha: 0, value: 2 }] },
  ];

  assert.match(reading(lines, 25, "the optimum"), /optimum is 0\.25, and the rule beats ps up to α\s=\s0\.5\.$/);
});

test("files with long, alike or equal names get labels of their own", () => {
  const names = ["cluster-production-2024-march.swf", "cluster-production-2024-april.swf", "log", "log"];
  const all = series(
    names.map((_, id) => ({ instanceId: `i${id}`, points: [{ policy: "rule", alpha: 0, load: id + 1, ratio: 1 }] })),
    names.map((name, id) => ({ id: `i${id}`, name })),
  );

  assert.deepEqual(
    all.map(({ id }) => id),
    [names[0], names[1], "log (1)", "log (2)"],
  );
  assert.deepEqual(
    all.map(({ label }) => label),
    all.map(({ id }) => id),
  );
  assert.deepEqual([...new Set(all.map(({ panel }) => panel))], [""]);
});

test("each load has a panel, in which a policy keeps its style and no two share one", () => {
  const policies = Array.from({ length: 20 }, (_, index) => `p${index}`);
  const points = [0.5, 0.9].flatMap((load) => policies.map((policy) => ({ policy, load, ratio: 2 })));

  const all = series([{ loads: [0.5, 0.9], points }]);

  const styles = (panel) => all.filter((one) => one.panel === panel).map(({ style }) => style);
  assert.equal(new Set(styles("Load 0.5")).size, 20);
  assert.deepEqual(styles("Load 0.9"), styles("Load 0.5"));
});

test("the reading of another measure is about that measure, in hours", () => {
  const points = [
    { policy: "ps", ratio: 1.1, meanFlowTime: 9000 },
    { policy: "fcfs", ratio: 3, meanFlowTime: 5400 },
  ];
  const compared = {
    sweeps: [{ instanceId: "i", policies: [], points }],
    instances: [{ id: "i", name: "log", timeUnit: "s" }],
  };
  const mean = measures(compared)[1];

  assert.equal(
    readingOf(seriesOf(compared, POLICIES, mean), mean),
    "By mean flow time, the best is FCFS with 1.5\u00a0h.",
  );
});

test("SRPT is called the optimum on one machine only", () => {
  const axis = (machines) => measures({ sweeps: [{ machines }], instances: [] })[0].axis;

  assert.deepEqual([axis(undefined), axis(4)], ["Total flow time ÷ the optimum's", "Total flow time ÷ SRPT's"]);
});

test("a ranking takes a curve at the nearest α, and equal means share a rank", () => {
  const points = [
    ...[1, 4, 9].map((meanFlowTime, step) => ({ policy: "rule", alpha: step / 2, meanFlowTime })),
    ...Object.entries({ a: 0.1 + 0.2, b: 5, c: 0.3 }).map(([policy, meanFlowTime]) => ({ policy, meanFlowTime })),
  ];
  const compared = { sweeps: [{ policies: [], points }], instances: [] };
  const mean = measures(compared)[1];

  const [[, rows]] = ranks(compared, POLICIES, [mean], mean, 0.6);

  assert.deepEqual(
    rows.map(({ rank, series }) => `${rank} ${series.policy}`),
    ["1 c", "1 a", "3 rule", "4 b"],
  );
});

test("a stored sweep's loads reopen as they were typed", () => {
  assert.equal(stateOf({ alphasExact: [], loadsExact: ["9/10", "1/3", "2"] }).loads, "0.9,1/3,2");
});

test("the proven bounds are for the panel of one machine alone", () => {
  const sweep = (machines, guarantee) => ({
    machines,
    points: [{ policy: "alpha-clairvoyant", alpha: 0.5, ratio: 1, guarantee }],
  });

  assert.deepEqual(boundedPanels(series([sweep(1, 2), sweep(4)])), ["One machine"]);
});

/** Two files, on each of which two policies have these mean flow times. */
function twoFiles(...timeUnits) {
  const means = [
    [7200, 10800],
    [3_600_000, 1_800_000],
  ];
  return {
    sweeps: means.map(([ps, fcfs], id) => ({
      instanceId: `i${id}`,
      policies: [],
      points: Object.entries({ ps, fcfs }).map(([policy, meanFlowTime]) => ({ policy, meanFlowTime })),
    })),
    instances: timeUnits.map((timeUnit, id) => ({ id: `i${id}`, name: `log${id}`, timeUnit })),
  };
}

test("each file has a ranking of its own, and all are in one unit", () => {
  const compared = twoFiles("s", "ms");
  const mean = measures(compared)[1];

  const tables = ranks(compared, POLICIES, [mean], mean, 0.5);

  assert.equal(mean.unit.name, "hours");
  assert.deepEqual(
    tables.map(([panel, rows]) => [
      panel,
      ...rows.map(({ rank, series, cells }) => `${rank} ${series.label} ${cells.meanFlowTime.value}`),
    ]),
    [
      ["log0", "1 PS 2", "2 FCFS 3"],
      ["log1", "1 FCFS 0.5", "2 PS 1"],
    ],
  );
});

test("times of a known and an unknown unit do not share a panel", () => {
  const { sweeps, instances } = twoFiles("s", undefined);

  assert.deepEqual(
    series(sweeps, instances, 1).map(({ panel }) => panel),
    ["log0", "log0", "log1", "log1"],
  );
});

test("an edit of a stored sweep keeps what only the API can set", () => {
  const workload = { jobCount: 5, arrivals: "poisson", sizes: { distribution: "exponential", mean: 3 } };
  const stored = { workload, policies: ["rule"], alphasExact: ["1/4", "1/3"], loadsExact: [], arithmetic: "exact" };

  const [request] = sweepRequests({ ...DEFAULTS, ...stateOf(stored) }, POLICIES);

  assert.deepEqual([request.workload.sizes.mean, request.alphas, request.arithmetic], ["3", ["0.25", "1/3"], "exact"]);
});
