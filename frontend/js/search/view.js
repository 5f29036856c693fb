import { given, path } from "../api/client.js";
import { curl, curlThenRead } from "../api/curl.js";
import { decimal, listOf } from "../lib/format.js";
import { html } from "../lib/html.js";
import { optionStateOf, optionsFor, optionsOf, uses } from "../state/options.js";
import { inSentence, policyNamed } from "../state/policies.js";
import { Group, messageFor, SelectField, Settings, TextField } from "../ui/fields.js";
import { Examples, Heading, Notes, ProblemNotice, Result, Warnings } from "../ui/page.js";
import { MoreOptions, OptionFields, ParameterField } from "../ui/policy-options.js";
import { PolicySelect } from "../ui/policy-select.js";
import { Progress } from "../ui/progress.js";
import { SaveButton } from "../ui/save.js";
import { Findings, OBJECTIVES } from "./findings.js";
import { useSearch } from "./follow.js";

/** @import {Policy, Search} from "../api/types.js" */
/** @import {State} from "../state/route.js" */

const DEFAULTS = {
  search: "",
  policy: "alpha-clairvoyant",
  against: "srpt",
  objective: "ratio",
  alphas: "0.5",
  jobCounts: "2, 4, 6, 8",
  maxSizeRatio: "",
  maxDistortion: "",
  effort: "",
};

/** @type {import("../ui/page.js").Example[]} */
const EXAMPLES = [
  { label: "The α rule", state: { by: "search" } },
  { label: "Processor sharing", state: { by: "search", policy: "ps" } },
  { label: "A plausible formula", state: { by: "search", policy: "rank(size + release / 2)" } },
  {
    label: "The worst backlog",
    state: { by: "search", objective: "peakBacklogRatio", alphas: "0.5, 0.75", jobCounts: "2, 4, 6" },
  },
  { label: "Wrong predictions", state: { by: "search", policy: "sprpt", maxDistortion: "2" } },
];

/** A search makes up the signals and the predictions itself, counts every job, and has a list of values for α. */
const NOT_SEARCHED = ["alpha", "predictions", "signalNoise", "override", "warmUp", "slowdownFloor"];

const USUAL = ["machines", "quantum"];

/** @param {import("../main.js").ViewProps} props */
export function SearchView({ chosen, update }) {
  /** @type {State} */
  const asked = { ...DEFAULTS, ...chosen };
  const request = requestOf(asked);
  const result = useSearch(asked.search, request);
  const search = result.data?.search;
  const reopened = search && search.id === asked.search ? stateOf(search) : {};
  /** @param {State} changes */
  const rerun = (changes) => update({ ...reopened, ...(asked.search && { by: "search", search: "" }), ...changes });
  return html`
    <${Heading} title="A search for the worst case">
      It tries many small sets of jobs against a policy, keeps the one that hurts most, and confirms it in exact arithmetic.
    <//>
    <${Examples} view="lower-bounds" examples=${EXAMPLES} current=${chosen} />
    <div class="columns">
      <section class="card" aria-busy=${result.loading}>
        <${ProblemNotice} ...${result} />
        ${
          search &&
          html`<${Result} problem=${result.problem}>
            <${Findings} ...${result.data} command=${asked.search ? curl(path`searches/${asked.search}`) : curlThenRead("searches", request, "?wait=60")}
              actions=${html`<${SaveButton} view="lower-bounds" state=${asked} name=${`Worst cases of ${inSentence(search.policy)}`} uses=${[search.id]} />`}>
              <${Progress} route="searches" work=${result.problem ? undefined : search} noun="restarts" reload=${asked.search ? () => rerun({}) : result.reload} />
            <//>
            <${Notes} notes=${search.error ? [`The search failed: ${search.error}`] : []} />
            <${Warnings} warnings=${search.warnings} />
          <//>`
        }
      </section>
      <${Controls} state=${{ ...asked, ...reopened }} problem=${result.problem} update=${rerun} />
    </div>`;
}

/** @type {(state: State) => Policy[]} */
const sidesOf = ({ policy, against }) => [policy, against].map(policyNamed);

/** @param {Policy[]} sides */
function canBeMisled(sides) {
  return sides.some(({ knows }) => knows === "signals" || knows === "predictions");
}

/** @type {(state: State) => object} */
const requestOf = (state) => {
  const { policy, against, objective, maxSizeRatio, maxDistortion, effort } = state;
  const sides = sidesOf(state);
  return {
    ...given({ policy, against, objective, maxSizeRatio, effort, maxDistortion: canBeMisled(sides) && maxDistortion }),
    ...(uses(sides, "alpha") && { alphas: listOf(state.alphas) }),
    jobCounts: listOf(state.jobCounts),
    ...optionsOf(state, sides, NOT_SEARCHED),
  };
};

/**
 * @param {Search} search
 * @returns {State}
 */
function stateOf(search) {
  const { policy, against, objective, effort = "" } = search;
  return {
    ...optionStateOf(search),
    ...given({ alphas: search.alphasExact.map(decimal).join(", ") }),
    policy,
    against,
    objective,
    jobCounts: search.jobCounts.join(", "),
    maxSizeRatio: decimal(search.maxSizeRatioExact),
    maxDistortion: decimal(search.maxDistortionExact),
    effort: String(effort),
  };
}

/** @param {import("../ui/fields.js").FormState} form */
function Controls(form) {
  const { state, problem } = form;
  const sides = sidesOf(state);
  const tuned = ["against", "objective", "maxSizeRatio", "effort"].some(
    (name) => state[name] !== Reflect.get(DEFAULTS, name) || messageFor(problem, name),
  );
  return html`<${Settings} label="The search" ...${form}>
    <${Group} legend="What to attack">
      <${PolicySelect} label="Policy" />
      <${ParameterField} policies=${sides} />
      ${uses(sides, "alpha") && html`<${TextField} name="alphas" label="α" hint="One or several" />`}
      <${TextField} name="jobCounts" label="Numbers of jobs" hint="Each from 2 to 40" />
      ${canBeMisled(sides) && html`<${TextField} wide name="maxDistortion" label="Worst error" placeholder="1" hint="A prediction or a signal may be wrong by this factor, either way." />`}
      <${OptionFields} brief names=${USUAL.filter((name) => uses(sides, name))} />
      <${MoreOptions} names=${optionsFor(sides, [...USUAL, ...NOT_SEARCHED])} needed=${tuned}>
        <${PolicySelect} name="against" label="Measured against" />
        <${SelectField} wide name="objective" label="The ratio of" options=${Object.entries(OBJECTIVES)} />
        <${TextField} name="maxSizeRatio" label="Largest ÷ smallest size" placeholder="1e6" />
        <${TextField} name="effort" label="Instances to try" placeholder="default" />
      <//>
    <//>
  <//>`;
}
