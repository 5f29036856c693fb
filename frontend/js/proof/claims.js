import { exactly, inWords } from "../lib/format.js";
import { html } from "../lib/html.js";
import { More } from "../ui/fields.js";
import { ceilingOf, termsByFirstUse } from "./terms.js";

/** @import {Analysis, Claim} from "../api/types.js" */

/** @param {Claim} claim */
function verdict({ holds, vacuous, left, leftExact, right, rightExact }) {
  if (vacuous) return "no case here";
  return `${exactly(left, leftExact)} ${holds ? "≤" : ">"} ${exactly(right, rightExact)} ${holds ? "✓" : "fails"}`;
}

/**
 * The theorem, and then the claims that it rests on. Each term is explained where it first stands.
 * @param {{analysis: Analysis, alpha: string, chosen: string, onChoose: (id: string) => void}} props
 */
export function Claims({ analysis: { claims }, alpha, chosen, onChoose }) {
  const c = ceilingOf(alpha);
  const terms = termsByFirstUse(claims.map(({ statement }) => statement));
  const [theorem, ...others] = claims.map(
    (claim, index) => html`<li>
      <button type="button" aria-pressed=${claim.id === chosen} onClick=${() => onChoose(claim.id === chosen ? "" : claim.id)}>
        <span>${claim.id}</span>
        <span class=${claim.holds ? `verdict${claim.vacuous ? " vacuous" : ""}` : "verdict error"}>${verdict(claim)}</span>
        <small>${claim.statement}</small>
        ${claim.id === chosen && html`<strong>Witness: ${inWords(claim.witness) || "none"}</strong>`}
      </button>
      ${terms[index].map(([, term, meaning]) => html`<small class="term"><dfn>${term}</dfn>: ${meaning}.</small>`)}
    </li>`,
  );
  const failed = claims.slice(1).filter(({ holds }) => !holds).length;
  return html`<section class="claims" aria-label="Claims">
    <h2>The theorem</h2>
    <p>
      With c = ⌈1/(1−α)⌉, the rule never has more than 4 + 2c times as many unfinished jobs as the optimum, and so at most that many times its
      total flow time. Here c = ${c}, which makes ${4 + 2 * c}. Schedule gives ${c} as the proven limit, because Gupta et al. have shown, by another argument, that c itself is the tight bound.
    </p>
    <ul>${theorem}</ul>
    <${More} summary=${`The other ${others.length} claims: ${failed ? `${failed} fail` : "none fails"}`} needed=${failed > 0 || claims.slice(1).some(({ id }) => id === chosen)}>
      <small>Each is computed from the schedule. Choose one to light up its witness: the jobs that come closest to breaking it.</small>
      <ul>${others}</ul>
    <//>
  </section>`;
}
