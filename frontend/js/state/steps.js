// Keeps History short. Of the results that this page makes on one topic only the last is listed: the others were steps.
import { change, get, path, postForReply } from "../api/client.js";

/** @import {Stored} from "../api/types.js" */
/** @typedef {{thing: Stored, fresh: boolean}} Made */

/**
 * The ids that are listed only until the next result on their topic.
 * @type {Map<string, string[]>}
 */
const latest = new Map();

const KEPT = "flowtime-kept";
const MOST_KEPT = 500;

/**
 * The ids that were lately kept in any tab of this browser.
 * @returns {string[]}
 */
function kept() {
  return JSON.parse(localStorage.getItem(KEPT) ?? "[]");
}

/** The marks are set in the order in which they were asked for. A failed one only leaves a row too many or too few. */
let marking = Promise.resolve();

/** @param {() => Promise<unknown>} work */
function inTurn(work) {
  marking = marking.then(work).then(
    () => {},
    () => {},
  );
  return marking;
}

/**
 * The stored answer to a request, made only if there is none yet. What the service stores along with it is a step.
 * @param {string} route
 * @param {object} request
 */
export async function make(route, request) {
  const reply = await postForReply(`${route}?reuse=true`, request);
  const thing = await reply.json();
  const fresh = reply.status !== 200;
  if (fresh && !("instanceId" in request)) {
    if (thing.instanceId) await inTurn(() => change("instances", thing.instanceId, { step: true }));
    if (thing.simulationId) await inTurn(() => change("simulations", thing.simulationId, { step: true }));
  }
  return { thing, fresh };
}

/**
 * Lists these results in place of the last ones on their topic. What was listed before, has a name or was kept, stays.
 * @param {string} route
 * @param {string | undefined} topic none for an example, which is never listed
 * @param {Made[]} made
 */
export function supersede(route, topic, made) {
  return inTurn(async () => {
    /** @type {(ids: string[], step: boolean) => Promise<unknown>} */
    const mark = (ids, step) => Promise.all(ids.map((id) => change(route, id, { step })));
    const fresh = made.filter((one) => one.fresh).map(({ thing }) => thing.id);
    if (topic === undefined) return mark(fresh, true);
    const before = latest.get(`${route} ${topic}`) ?? [];
    const again = await unnamed(
      route,
      made.filter((one) => !one.fresh).map(({ thing }) => thing.id),
      true,
    );
    const now = made.map(({ thing }) => thing.id).filter((id) => [...fresh, ...again, ...before].includes(id));
    latest.set(`${route} ${topic}`, now);
    await mark(again, false);
    return mark(
      await unnamed(
        route,
        before.filter((id) => !now.includes(id) && !kept().includes(id)),
        false,
      ),
      true,
    );
  });
}

/**
 * Those of the ids that are still stored, have no name, and are steps or are not.
 * @param {string} route
 * @param {string[]} ids
 * @param {boolean} step
 */
async function unnamed(route, ids, step) {
  /** @type {Stored[]} */
  const items = ids.length ? (await get(path`${route}?ids=${ids.join(",")}&step=${String(step)}`)).items : [];
  return items.filter(({ name }) => !name).map(({ id }) => id);
}

/**
 * Lists these for good.
 * @param {string} route
 * @param {string[]} ids
 */
export async function keep(route, ids) {
  localStorage.setItem(KEPT, JSON.stringify([...kept(), ...ids].slice(-MOST_KEPT)));
  await marking;
  await Promise.all(ids.map((id) => change(route, id, { step: false })));
}

/**
 * The stored thing with this id, or without an id the one that answers the request.
 * @param {string} route
 * @param {string} id
 * @param {object} request
 * @param {string | undefined} topic
 * @param {AbortSignal} signal
 */
export async function openOrMake(route, id, request, topic, signal) {
  if (id) return get(path`${route}/${id}`, signal);
  const made = await make(route, request);
  await supersede(route, signal.aborted ? undefined : topic, [made]);
  return made.thing;
}
