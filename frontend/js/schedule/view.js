import { html } from "../lib/html.js";
import { recall } from "../state/memory.js";
import { Examples, Heading } from "../ui/page.js";
import { ScheduleEditor } from "./editor.js";
import { EXAMPLES, TEXTBOOK } from "./examples.js";
import { StoredSchedule } from "./stored.js";

const DEFAULTS = { policy: "alpha-clairvoyant", alpha: "0.5" };

/** @param {import("../main.js").ViewProps} props */
export function ScheduleView(props) {
  const { chosen } = props;
  const isStored = chosen.run || chosen.instance || chosen.drawn || chosen.workload;
  const state = { ...DEFAULTS, ...(!isStored && !chosen.jobs && TEXTBOOK), ...chosen };
  // An edit of the textbook's jobs keeps its policies and its terms.
  /** @type {import("../state/route.js").Update} */
  const update = (changes) => props.update({ ...("jobs" in changes && state), ...changes });
  const own = chosen.own ? chosen : recall("own jobs");
  return html`
    <${Heading} title="Who runs when, and why">
      A job's flow time, or turnaround time, lasts from its arrival to its completion. ${isStored && "Their total is the area under the count of unfinished jobs."}
    <//>
    <${Examples} view="schedule" examples=${[...EXAMPLES, ...(own ? [{ label: "Your jobs", state: own }] : [])]} current=${chosen} />
    <${isStored ? StoredSchedule : ScheduleEditor} ...${props} state=${state} update=${update} />`;
}
