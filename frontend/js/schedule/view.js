import { html } from "../lib/html.js";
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
  load: "",
  from: "",
  to: "",
};

/** @param {import("../main.js").ViewProps} props */
export function ScheduleView({ chosen, update, policies }) {
  const state = { ...DEFAULTS, ...chosen };
  const isStored = state.run || state.instance || state.drawn;
  return html`
    <${Heading} title="Who runs when, and why">
      A job's flow time lasts from its release to its completion. Their total is the area under the count of unfinished jobs.
    <//>
    <${Examples} view="schedule" examples=${EXAMPLES} current=${chosen} />
    <${isStored ? StoredSchedule : ScheduleEditor} state=${state} update=${update} policies=${policies} />`;
}
