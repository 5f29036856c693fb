import { exactly, inWords } from "../lib/format.js";
import { html } from "../lib/html.js";

/** @import {Claim} from "../api/types.js" */

/** @param {Claim} claim */
function verdict({ holds, vacuous, left, leftExact, right, rightExact }) {
  if (vacuous) return "no case here";
  return `${exactly(left, leftExact)} ${holds ? "≤" : ">"} ${exactly(right, rightExact)} ${holds ? "✓" : "fails"}`;
}

/** @param {{claims: Claim[], chosen: string, onChoose: (id: string) => void}} props */
export function Claims({ claims, chosen, onChoose }) {
  return html`<section class="claims" aria-label="Claims">
    <h2>The claims</h2>
    <small>Each is computed from the schedule. Choose one to light up its witness.</small>
    <ul>${claims.map(
      (claim) => html`<li>
      <button type="button" aria-pressed=${claim.id === chosen} onClick=${() => onChoose(claim.id === chosen ? "" : claim.id)}>
        <span>${claim.id}</span>
        <span class=${claim.holds ? `verdict${claim.vacuous ? " vacuous" : ""}` : "verdict error"}>${verdict(claim)}</span>
        <small>${claim.statement}</small>
        ${claim.id === chosen && html`<strong>Witness: ${inWords(claim.witness) || "none"}</strong>`}
      </button>
    </li>`,
    )}</ul>
  </section>`;
}
