import assert from "node:assert/strict";
import { test } from "node:test";
import { POLICIES } from "./setup.js";

// These read D3 as they load, so they come after the set-up.
const { reading } = await import("../js/compare/reading.js");
const { DEFAULTS, sweepRequests } = await import("../js/compare/requests.js");
const { measures, seriesOf } = await import("../js/compare/series.js");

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

  const series = seriesOf({ sweeps: [sweep(undefined), sweep(5)], instances: [] }, POLICIES, measures()[0]);

  assert.deepEqual(
    series.map(({ label }) => label),
    ["patience 3", "patience 5"],
  );
});

test("the reading names the last α that is good enough, and where the curve meets a flat line", () => {
  const points = [1, 1.2, 1.6, 2.5].map((value, step) => ({ alpha: step / 4, value }));
  const series = [
    { label: "rule", flat: false, points },
    { label: "ps", flat: true, points: [{ alpha: 0, value: 2 }] },
  ];

  assert.match(reading(series, 25), /optimum is 0\.25, and the rule beats ps up to α\s=\s0\.5\.$/);
});
