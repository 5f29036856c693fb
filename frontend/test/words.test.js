import assert from "node:assert/strict";
import { test } from "node:test";
import { describeProblem, describeWarning } from "../js/api/messages.js";
import { ceilingOf, termsByFirstUse } from "../js/proof/terms.js";
import "./setup.js";

test("a remedy comes from a warning's code and option, whatever its message says", () => {
  assert.equal(
    describeWarning({ code: "overload", option: "load", message: "Too much." }),
    "Too much. Lower “Load”, or give a file more “Machines”.",
  );
  assert.equal(
    describeWarning({ code: "new", option: "patience", message: "Odd." }),
    "Odd. The setting for this is “Patience”.",
  );
  assert.equal(describeWarning({ code: "other", message: "Raise jobCount." }), "Raise jobCount.");
});

test("a problem says where it lies without the request's path", () => {
  const told = (field, message) => describeProblem({ detail: `${field}: ${message}`, errors: [{ field, message }] });

  assert.equal(told("jobs[1].size", "A size must be above 0."), "Job 2: A size must be above 0.");
  assert.match(told("jobs[0].prediction", 'Add "predictions": {}.'), /^Job 1: Every job needs a predicted size[^{]*$/);
  assert.equal(told("loads[0]", '"x" is not a number.'), 'Load: "x" is not a number.');
});

test("c is exact where doubles would round it up", () => {
  assert.deepEqual(["1/2", "9/10", "3/5", "2/3", "1/1000"].map(ceilingOf), [2, 10, 3, 3, 2]);
});

test("a term is explained once, at its first use", () => {
  const terms = termsByFirstUse(["A layer has at most one bottleneck.", "The next layer down, within O(t)."]);

  assert.deepEqual(
    terms.map((some) => some.map(([, term]) => term)),
    [["Layer", "Bottleneck"], ["O(t)"]],
  );
});

test("a link to something deleted is explained without its id", () => {
  const errors = [{ field: "instanceId", message: 'There is no instance with the id "7d20".' }];
  assert.equal(
    describeProblem({ status: 404, errors }),
    "What this link needs is not stored here. It may have been deleted.",
  );
});
