import assert from "node:assert/strict";
import { test } from "node:test";
import "./setup.js";

const { policyNamed } = await import("../js/state/policies.js");
const { labelled, parseSeries, seriesText, withSeries } = await import("../js/state/series.js");

test("series survive the address, whatever their formulas and labels hold", () => {
  const text = seriesText([
    {
      policy: policyNamed("rank(age == 0, min(age, 2))"),
      own: {},
      colour: 4,
      label: "a, [b] | (c = 5 %",
      baseline: true,
    },
    { policy: policyNamed("calm"), own: { patience: "1/3" }, colour: 1 },
  ]);

  assert.deepEqual(
    labelled(parseSeries(text)).map(({ policy, label, colour, baseline }) => [policy.name, label, colour, baseline]),
    [
      ["rank(age == 0, min(age, 2))", "a, [b] | (c = 5 %", 4, true],
      ["patient", "PATIENT, patience 1/3", 1, false],
    ],
  );
});

test("a series keeps its colour, and a new one takes the first that is free", () => {
  const withoutFirst = parseSeries(seriesText(parseSeries("ps,fcfs,srpt").slice(1)));

  assert.deepEqual(
    withSeries(withoutFirst, policyNamed("rule")).map(({ colour }) => colour),
    [1, 2, 0],
  );
});

test("a formula has the options of its variables and its discipline, and knows what its last variable tells", () => {
  const { knows, options } = policyNamed("rank(signalled, prediction - age)");

  assert.equal(knows, "predictions");
  assert.deepEqual(options, ["alpha", "speed", "predictions", "resumeCost"]);
  assert.deepEqual(policyNamed("rank(0)").options, ["speed", "resumeCost"]);
  assert.deepEqual(policyNamed("queue(age)").options, ["speed"]);
});
