import assert from "node:assert/strict";
import { test } from "node:test";
import { onOffer, optionStateOf, optionsOf } from "../js/state/options.js";
import { POLICIES } from "./setup.js";

const [rule, patient, guesser] = POLICIES;

test("a request has only the options that its policies use", () => {
  const state = { patience: "1/2", speed: "", seed: "7", predictions: "1" };

  assert.deepEqual(optionsOf(state, [patient]), { seed: "7", patience: "1/2" });
  assert.deepEqual(optionsOf(state, [rule]), { seed: "7" });
});

test("a number is the σ of lognormal predictions, and a word names a model", () => {
  assert.deepEqual(optionsOf({ predictions: "0.5" }, [guesser]), { predictions: { model: "lognormal", sigma: "0.5" } });
  assert.deepEqual(optionsOf({ predictions: "class" }, [guesser]), { predictions: { model: "class" } });
});

test("a stored result fills the form with its exact values", () => {
  const stored = {
    alpha: 0.5,
    patience: 0.333,
    patienceExact: "1/3",
    seed: 0,
    predictions: { model: "lognormal", sigma: 0 },
  };

  assert.deepEqual(optionStateOf(stored), { patience: "1/3", seed: "0", predictions: "0" });
});

test("a deprecated policy is offered only while it is chosen", () => {
  const policies = [{ name: "new" }, { name: "old", deprecated: true }];

  assert.deepEqual(onOffer(policies, ["new"]), [policies[0]]);
  assert.deepEqual(onOffer(policies, ["old"]), policies);
});
