import assert from "node:assert/strict";
import { test } from "node:test";
import "./setup.js";

const { valuesOf } = await import("../js/lib/ranges.js");
const { optionStateOf, optionsOf } = await import("../js/state/options.js");
const { policyNamed } = await import("../js/state/policies.js");

const fields = (state, policy) => optionsOf(state, [policyNamed(policy)]);

test("a request has only the options and parameters that its policies use", () => {
  const state = { patience: "1/2", speed: "", seed: "7", predictions: "1", parameters: "k = 2, c=1/3" };

  assert.deepEqual(fields(state, "patient"), { seed: "7", patience: "1/2" });
  assert.deepEqual(fields(state, "rank(k * age)"), { seed: "7", parameters: { k: "2" } });
});

test("a policy that cannot pay a cost is sent it, to be refused and not run for free", () => {
  assert.deepEqual([fields({ resumeCost: "1" }, "ps"), fields({ resumeCost: "1" }, "fcfs")], [{ resumeCost: "1" }, {}]);
});

test("a number is the σ of lognormal predictions, and a word names a model", () => {
  assert.deepEqual(fields({ predictions: "0.5" }, "guesser"), { predictions: { model: "lognormal", sigma: "0.5" } });
  assert.deepEqual(fields({ predictions: "class" }, "guesser"), { predictions: { model: "class" } });
});

test("a stored result fills the form with its exact values", () => {
  const stored = {
    patience: 0.333,
    patienceExact: "1/3",
    seed: 0,
    wide: true,
    predictions: { model: "lognormal", sigma: 0 },
    parameters: { k: 2 },
  };

  assert.deepEqual(optionStateOf(stored), {
    patience: "1/3",
    seed: "0",
    predictions: "0",
    wide: "true",
    parameters: "k = 2",
  });
});

test("a range has both its ends, and no rounding noise", () => {
  assert.equal(valuesOf("0..1").length, 21);
  assert.equal(String(valuesOf("0.1..0.4 by 0.1, 1/2")), "0.1,0.2,0.3,0.4,1/2");
  assert.equal(String(valuesOf("1 to 4", true)), "1,2,3,4");
  assert.equal(String(valuesOf("0.1..20")), "0.1,0.2,0.5,1,2,5,10,20");
});

test("what is no range is left whole for the service to refuse", () => {
  for (const text of ["5..1", "0..1 by 0", "0..1e9 by 1", "1.."]) assert.deepEqual(valuesOf(text), [text]);
});
