import assert from "node:assert/strict";
import { test } from "node:test";
import "./setup.js";

const { decide, rowsOf } = await import("../js/compare/decision.js");
const { axesOf, linesOf, measuresOf } = await import("../js/compare/figure-data.js");
const { decisionFor } = await import("../js/compare/logs.js");
const { leader, meeting } = await import("../js/compare/reading.js");
const { runStateOf, seriesOf, stateOf, sweepRequest, withDefaults } = await import("../js/compare/requests.js");
const { labelled, parseSeries } = await import("../js/state/series.js");

const request = (state) => sweepRequest(withDefaults(state), labelled(parseSeries(state.policies)));
const plain = (text) => text.replaceAll("\u00a0", " ");

/** A sweep whose points are given as [policy, settings, mean flow time, own options]. */
function compared(rows, more = {}, instance = undefined) {
  const series = [...new Map(rows.map(([policy, , , own]) => [policy, { policy, label: policy, ...own }])).values()];
  const points = rows.map(([label, settings, meanFlowTime]) => ({
    label,
    policy: label,
    settings,
    settingsExact: {},
    meanFlowTime,
    ratio: 1,
  }));
  const sweep = { series, points, vary: [], ...more };
  return { sweep, instance, series: labelled(seriesOf(sweep)) };
}

test("a setting with several values is varied, unless no series reads it", () => {
  const varied = (policies) =>
    request({ policies, patience: "1, 2", predictions: "0..1 by 0.5" }).vary?.map(({ name }) => name);

  assert.deepEqual(varied("rule,patient,guesser"), ["alpha", "predictions.sigma", "patience"]);
  assert.deepEqual(varied("rule[alpha=0.5],patient"), ["patience"]);
  assert.equal(varied("fcfs"), undefined);
});

test("noisy signals leave the ends out of the usual range of α", () => {
  const [{ values }] = request({ policies: "rule", signalNoise: "0.1" }).vary;

  assert.deepEqual([values[0], values.at(-1)], ["0.05", "0.95"]);
});

test("neither a batch nor a log is given a load that nobody asked for", () => {
  assert.deepEqual(Object.keys(request({ policies: "fcfs", arrivals: "batch" })), ["workload", "series"]);
  assert.deepEqual(Object.keys(request({ policies: "fcfs", instances: "log", machines: "4, 8" })), [
    "instanceId",
    "series",
    "vary",
  ]);
});

test("the setting with the most values is the x axis, the other makes panels, and they can be swapped", () => {
  const vary = [
    { name: "load", values: [0.5, 0.9] },
    { name: "alpha", values: [0, 0.5, 1] },
  ];
  const rows = vary[0].values.flatMap((load) => [
    ...vary[1].values.map((alpha) => ["rule", { load, alpha }, 1]),
    ["fcfs", { load }, 2],
  ]);
  const all = compared(rows, { vary });
  const drawn = (x) =>
    linesOf(all, axesOf(all, x), measuresOf(all)[1]).map(({ id, flat }) => (flat ? `${id}, flat` : id));

  assert.deepEqual(drawn(), ["RULE, load 0.5", "FCFS, load 0.5, flat", "RULE, load 0.9", "FCFS, load 0.9, flat"]);
  assert.deepEqual(drawn("load").slice(2, 4), ["RULE, α = 0.5", "FCFS, α = 0.5"]);
});

test("an α that nothing reads is no axis", () => {
  assert.deepEqual(axesOf(compared([["fcfs", {}, 1]], { vary: [{ name: "alpha", values: [0, 1] }] })), []);
});

test("SRPT is called the optimum on one machine only, and a log's times are in hours", () => {
  const axes = (settings) =>
    measuresOf(compared([["fcfs", settings, 1]], {}, { timeUnit: "s", sizes: { mean: 9000 } })).map(({ axis }) => axis);

  assert.deepEqual(axes({}), ["Total flow time ÷ the optimum's", "Mean flow time, in hours"]);
  assert.equal(axes({ machines: 4 })[0], "Total flow time ÷ SRPT's");
});

test("a headline says where a target is met, and nothing where that is not one stretch", () => {
  const told = (...values) =>
    plain(
      meeting(
        { label: "RR", points: values.map((value, place) => ({ x: 2 * place + 2, value })) },
        "machines",
        5,
        "is fast",
      ),
    );

  assert.equal(told(9, 6, 5, 1), "RR is fast with 6 machines, but not with 4.");
  assert.equal(told(1, 2, 7), "RR is fast up to 4 machines.");
  assert.equal(told(9, 8), "RR misses the target throughout.");
  assert.equal(told(9, 1, 9), "");
});

test("lines that cross or tie have no leader", () => {
  const line = (label, ...values) => ({
    label,
    panel: "",
    flat: values.length === 1,
    points: values.map((value, x) => ({ x, value })),
  });

  assert.equal(leader([line("A", 1, 2), line("B", 2)], "mean"), "A has the lowest mean throughout.");
  assert.deepEqual(
    [line("B", 2), line("B", 1, 3)].map((other) => leader([line("A", 1, 3), other], "mean")),
    ["", ""],
  );
});

test("means that differ by rounding share a rank", () => {
  const all = compared([
    ["ps", {}, 0.1 + 0.2],
    ["fcfs", {}, 5],
    ["srpt", {}, 0.3],
  ]);

  assert.deepEqual(
    rowsOf(all, measuresOf(all)[1]).map(({ rank, label }) => `${rank} ${label}`),
    ["1 SRPT", "1 PS", "3 FCFS"],
  );
});

test("the winner needs no exact sizes, signals or preemption that the baseline does without", () => {
  const rivals = [
    ["srpt", {}, 1],
    ["rule", {}, 2, { resumeCost: 1 }],
    ["ps", {}, 3],
    ["patient", {}, 4, { resumeCost: 1 }],
    ["fcfs", {}, 10],
  ];
  const told = (rows) => {
    const all = compared(rows, { against: "fcfs" });
    const mean = measuresOf(all)[1];
    return decide(rowsOf(all, mean), mean).sentences.map(plain);
  };

  assert.equal(told([...rivals, ["guesser", {}, 8]])[0], "GUESSER cuts the mean flow time by 20 %.");
  assert.deepEqual(told(rivals), [
    "None of these beats FCFS without needing more.",
    "If jobs can be preempted at the cost given, PATIENT, resume cost 1 cuts it by 60 %.",
  ]);
});

test("a log starts on its own machines and widths, against what such a site runs", () => {
  const log = { timeUnit: "s", sizes: { mean: 8879 }, load: 8.6 };
  const wide = decisionFor({ ...log, machines: 100, largestWidth: 100, jobAttributes: ["prediction"] });

  assert.deepEqual([wide.machines, wide.wide, decisionFor(log).machines], ["100", "true", "9"]);
  assert.match(wide.policies, /^easy\[baseline=1\].*slice=3600\|resumeCost=60/);
  assert.match(decisionFor(log).policies, /^fcfs\[baseline=1\]/);
});

test("a stored sweep reopens as the request that made it, and a point as its run", () => {
  const workload = { jobCount: 5, arrivals: "poisson", sizes: { distribution: "exponential", mean: 3 } };
  const series = [{ policy: "rule", label: "Mine", speed: 2 }];
  const vary = [
    { name: "load", valuesExact: ["9/10"] },
    { name: "alpha", valuesExact: ["1/4", "1/3"] },
  ];
  const stored = { workload, series, vary, arithmetic: "exact" };

  const again = request(stateOf(stored));
  const run = runStateOf(stored, { policy: "rule", label: "Mine", settingsExact: { load: "9/10", alpha: "1/3" } });

  assert.deepEqual(
    [again.workload.sizes.mean, again.loads, again.vary[0].values, again.arithmetic],
    ["3", ["0.9"], ["0.25", "1/3"], "exact"],
  );
  assert.deepEqual(again.series, [{ policy: "rule", label: "Mine", speed: "2" }]);
  assert.deepEqual([run.load, run.alpha, run.speed], ["0.9", "1/3", "2"]);
});
