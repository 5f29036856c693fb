import { get, given, path } from "../api/client.js";
import { curl } from "../api/curl.js";
import { FillerChart } from "../charts/fillers.js";
import { csvFile } from "../lib/download.js";
import { count, decimal, number } from "../lib/format.js";
import { html } from "../lib/html.js";
import { SearchView } from "../search/view.js";
import { OF_EVERY_RUN, OF_PREEMPTION, optionStateOf, optionsFor, optionsOf } from "../state/options.js";
import { isFormula, policyNamed } from "../state/policies.js";
import { useResource } from "../state/resource.js";
import { link } from "../state/route.js";
import { openOrMake } from "../state/stored.js";
import { Group, SelectField, Settings, TextField } from "../ui/fields.js";
import { Figure } from "../ui/figure.js";
import { Examples, Figures, Heading, ProblemNotice, Result, Switch, Warnings } from "../ui/page.js";
import { OptionFields, ParameterField } from "../ui/policy-options.js";
import { PolicySelect } from "../ui/policy-select.js";
import { SaveButton } from "../ui/save.js";
import { describePlay, Play } from "./play.js";

/** @import {Construction, LowerBound} from "../api/types.js" */
/** @import {State} from "../state/route.js" */

const DEFAULTS = {
  play: "",
  construction: "phases",
  policy: "alpha-clairvoyant",
  alpha: "0.5",
  k: "2",
  fillers: "30000",
  samples: "",
  seed: "",
  step: "",
};

/** The game fixes the machine and the signals, and the seed is the construction's. */
const NOT_THE_OPPONENTS = ["alpha", "speed", "signalNoise", "override", ...OF_PREEMPTION, ...OF_EVERY_RUN];

/** @type {import("../ui/page.js").Example[]} */
const EXAMPLES = [
  { label: "Two jobs in each phase", state: {} },
  { label: "Even a tiny α hurts", state: { alpha: "0.2" } },
  { label: "The tight bound", state: { construction: "ceiling", alpha: "0.6" } },
  { label: "One batch", state: { construction: "batch", alpha: "0.8", k: "15" } },
  { label: "Against processor sharing", state: { construction: "batch", alpha: "1", k: "12", policy: "ps" } },
  {
    label: "Coins do not help",
    state: { construction: "random-phases", alpha: "0.5", k: "3", policy: "rmlf", fillers: "10000" },
  },
];

/** @param {import("../main.js").ViewProps} props */
export function BoundsView(props) {
  const searching = Boolean(props.chosen.search) || props.chosen.by === "search";
  const ways = html`<div class="ways"><${Switch} label="How to find a bound" choices=${[["", "Constructions"], ["search", "Search"]]} chosen=${searching ? "search" : ""}
    onChoose=${(/** @type {string} */ by) => location.assign(link("lower-bounds", given({ by })))} /></div>`;
  return html`${ways}<${searching ? SearchView : Constructions} ...${props} />`;
}

/** @param {import("../main.js").ViewProps} props */
function Constructions({ chosen, update }) {
  const { play, step, ...asked } = { ...DEFAULTS, ...chosen };
  const listed = useResource("constructions", (signal) => get("lower-bounds/constructions", signal));
  const { construction, policy, alpha, k, fillers, samples, seed } = asked;
  const request = {
    ...given({ construction, policy, alpha, k, fillers, samples, seed }),
    ...optionsOf(asked, [policyNamed(policy)], NOT_THE_OPPONENTS),
  };
  const result = useResource(play || request, (signal) => openOrMake("lower-bounds", play, request, signal));
  /** @type {LowerBound | undefined} */
  const bound = result.data;
  const reopened = play && bound ? stateOf(bound) : {};
  return html`
    <${Heading} title="An adversary that watches">
      A lower bound shows how badly a policy can do. This adversary releases jobs, sees what the policy does, and only then fixes their sizes. Afterwards a stream of tiny jobs, the fillers, keeps the policy from catching up.
    <//>
    <${Examples} view="lower-bounds" examples=${EXAMPLES} current=${chosen} />
    <div class="columns">
      <div class="stack" aria-busy=${result.loading}>
        <${ProblemNotice} ...${result} problem=${result.problem ?? listed.problem} reload=${() => [result, listed].map((one) => one.reload())} />
        ${!bound && result.loading && html`<p class="card reading">Playing…</p>`}
        ${
          bound &&
          html`
          <${Result} problem=${result.problem}><div class="stack">
          <${Play} bound=${bound} policy=${policyNamed(bound.policy)} step=${step} onStep=${(/** @type {string} */ next) => update({ step: next })} />
          <${Outcome} bound=${bound} stale=${result.loading}
            actions=${html`<${SaveButton} view="lower-bounds" state=${{ ...asked, play, step }} name=${describePlay(bound)} uses=${[bound.id]} />
              <a href=${link("schedule", { run: bound.simulationId })}>Open the whole run</a>`}
            command=${play ? curl(path`lower-bounds/${play}`) : curl("lower-bounds", request)} />
          </div><//>`
        }
      </div>
      <${Controls} constructions=${listed.data?.items ?? []} state=${{ ...asked, ...reopened }} problem=${result.problem}
        update=${(/** @type {State} */ changes) => update({ ...reopened, ...(play && { play: "" }), ...(step && { step: "" }), ...changes })} />
    </div>`;
}

/**
 * @param {LowerBound} bound
 * @returns {State}
 */
function stateOf(bound) {
  const { construction, policy, alphaExact, k, fillers, samples = "" } = bound;
  return {
    ...optionStateOf(bound),
    construction,
    policy,
    alpha: decimal(alphaExact),
    k: `${k}`,
    fillers: `${fillers}`,
    samples: `${samples}`,
  };
}

/** @param {{bound: LowerBound, stale: boolean, command: string}} props */
function Outcome({ bound, ...figure }) {
  const about = bound.estimate ? "≈ " : "";
  return html`<section class="card">
    <h2>What it proves${bound.estimate && `, estimated from ${count(bound.samples ?? 0, "sample")}`}</h2>
    <${Figures} figures=${[
      { label: "Jobs the policy has left", value: about + number(bound.unfinished) },
      { label: "The optimum has left", value: about + number(bound.optimalUnfinished) },
      { label: "The ratio is at least", value: about + number(bound.provenRatio) },
      { label: `Simulated with ${count(bound.fillers, "filler")}`, value: about + number(bound.ratio) },
    ]} />
    <p class="why">
      While the fillers last, neither side can work off what it has left, and each also has one filler at hand. Every unfinished job adds
      to the total flow time, so the ratio of the totals comes to at least <strong>(${number(bound.unfinished)} + 1) ÷ (${number(bound.optimalUnfinished)} + 1) ${about || "= "}${number(bound.provenRatio)}</strong>.
    </p>
    <${Figure} name="fillers" ...${figure} about=${[describePlay(bound)]} downloads=${[{ label: "CSV", file: "fillers.csv", make: () => csvFile(bound.curve) }]}
      draw=${(/** @type {number} */ width) => html`<${FillerChart} bound=${bound} width=${width} />`} />
    <${Warnings} warnings=${bound.warnings} />
  </section>`;
}

/** @param {import("../ui/fields.js").FormState & {constructions: Construction[]}} props */
function Controls({ constructions, ...form }) {
  const { state } = form;
  const current = constructions.find(({ name }) => name === state.construction);
  const opponent = policyNamed(state.policy);
  /** @param {string} name */
  const suiting = (name) => ({
    k: "",
    samples: "",
    seed: "",
    policy:
      isFormula(state.policy) || constructions.find((one) => one.name === name)?.opponents.includes(state.policy)
        ? state.policy
        : DEFAULTS.policy,
  });
  return html`<${Settings} label="The game" ...${form}>
    <${Group} legend="Adversary">
      <${SelectField} wide name="construction" label="Construction" options=${constructions.map(({ name }) => name)} also=${suiting}
        hint=${current && `${current.summary} Source: ${current.source}.`} />
      <${TextField} name="alpha" label="α" hint=${current && `In ${current.alphaRange}`} />
      <${TextField} name="k" label=${`k: ${current?.meaningOfK ?? ""}`} placeholder="default" />
      <${TextField} name="fillers" label="Fillers" placeholder="default" />
      ${current?.random && html`<${TextField} name="samples" label="Samples" placeholder="default" /><${TextField} name="seed" label="Seed" placeholder="1" />`}
    <//>
    <${Group} legend="Opponent">
      <${PolicySelect} label="Policy" offered=${current?.opponents} />
      <${ParameterField} policies=${[opponent]} />
      <${OptionFields} names=${optionsFor([opponent], NOT_THE_OPPONENTS)} />
    <//>
  <//>`;
}
