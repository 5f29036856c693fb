import assert from "node:assert/strict";
import { test } from "node:test";
import "./setup.js";

// These read D3 as they load, so they come after the set-up.
const { KINDS } = await import("../js/history/kinds.js");
const { Totals } = await import("../js/schedule/totals.js");
const { scheduleStateOf } = await import("../js/search/follow.js");
const { suitsProof } = await import("../js/state/options.js");

test("a chosen baseline goes by its name, and not as the optimum", () => {
  const run = {
    policy: "srpt",
    against: "fcfs",
    jobCount: 3,
    totalFlowTime: 1,
    optimalFlowTime: 2,
    ratio: 0.5,
    peakBacklogRatio: 1,
  };

  const { figures } = Totals({ run }).props;

  assert.equal(figures[1].label, "FCFS's");
  assert.doesNotMatch(JSON.stringify(figures), /optim|least/);
  assert.equal(KINDS.find(({ route }) => route === "simulations").facts(run).Policy, "SRPT, against FCFS");
});

test("a finding against a slower policy opens as its stored run", () => {
  const finding = { jobs: [{ release: 0, size: 1 }], simulationId: "stored" };
  const opened = (speed) => scheduleStateOf({ policy: "ps", against: "fcfs", speed }, finding);

  assert.deepEqual(opened(2), { run: "stored" });
  assert.equal(opened(1).policy, "ps,fcfs");
});

test("the proof is offered only in its own setting", () => {
  const suits = (change) => suitsProof({ alpha: 0.5, ...change });

  assert.ok(suits({ speed: 1, signalNoise: 0 }));
  assert.deepEqual(
    [
      { speed: 2 },
      { signalNoise: 0.1 },
      { machines: 2 },
      { resumeCost: 1 },
      { against: "fcfs" },
      { alpha: 0 },
      { alpha: 1 },
    ].filter(suits),
    [],
  );
});
