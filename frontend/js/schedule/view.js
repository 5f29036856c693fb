import { html } from "../lib/html.js";
import { recall } from "../state/memory.js";
import { Examples, Heading } from "../ui/page.js";
import { ScheduleEditor } from "./editor.js";
import { EXAMPLES, THREE_JOBS } from "./examples.js";
import { StoredSchedule } from "./stored.js";

const DEFAULTS = {
  jobs: THREE_JOBS,
  policy: "alpha-clairvoyant",
  alpha: "0.5",
  run: "",
  instance: "",
  drawn: "",
  workload: "",
  load: "",
  from: "",
  to: "",
};

/** @param {import("../main.js").ViewProps} props */
export function ScheduleView(props) {
  const { chosen } = props;
  const state = { ...DEFAULTS, ...chosen };
  const isStored = state.run || state.instance || state.drawn || state.workload;
  const own = chosen.own ? chosen : recall("own jobs");
  return html`
    <${Heading} title="Who runs when, and why">
      A job's flow time lasts from its release to its completion. ${isStored ? "Their total is the area under the count of unfinished jobs." : "Tick several policies to get their Gantt charts one above the other."}
    <//>
    <${Examples} view="schedule" examples=${[...EXAMPLES, ...(own ? [{ label: "Your jobs", state: own }] : [])]} current=${chosen} />
    <${isStored ? StoredSchedule : ScheduleEditor} ...${props} state=${state} />`;
}
