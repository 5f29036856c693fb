import assert from "node:assert/strict";
import { test } from "node:test";

const storage = new Map();
const steps = new Set();

globalThis.localStorage = { getItem: (key) => storage.get(key), setItem: (key, value) => storage.set(key, value) };
globalThis.sessionStorage = globalThis.localStorage;
globalThis.fetch = async (address, { body }) => {
  const { pathname, searchParams } = new URL(address, "http://localhost");
  if (!body)
    return Response.json({
      items: searchParams
        .get("ids")
        .split(",")
        .map((id) => ({ id })),
    });
  steps[JSON.parse(body).step ? "add" : "delete"](pathname.split("/").at(-1));
  return Response.json({});
};

test("what one tab keeps, another does not make a step", async () => {
  const [one, other] = await Promise.all([1, 2].map((tab) => import(`../js/state/steps.js?tab=${tab}`)));
  const show = (id) => one.supersede("sweeps", "topic", [{ thing: { id }, fresh: true }]);

  await show("kept");
  await other.keep("sweeps", ["kept"]);
  await show("passing");
  await show("last");

  assert.deepEqual([...steps], ["passing"]);
});
