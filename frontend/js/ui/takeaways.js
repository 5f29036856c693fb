import { useState } from "preact/hooks";
import { save } from "../lib/download.js";
import { html } from "../lib/html.js";
import { problemOf } from "../state/resource.js";
import { currentAddress } from "../state/route.js";
import { Checkbox, valueIn } from "./fields.js";
import { ProblemNotice } from "./page.js";

/** @import {ComponentChildren} from "preact" */
/** @import {Problem} from "../api/types.js" */
/** @typedef {{label: string, file: string, make: () => Blob | Promise<Blob>}} Download */

/**
 * @typedef {object} TakeawayProps
 * @property {string} name of the picture's file
 * @property {(width: number) => ComponentChildren} [picture]
 * @property {string[]} [about] the picture's caption, as it must stand on its own
 * @property {Download[]} [downloads]
 * @property {string} [command] the curl command that gives the same result. A view's main result has one, and with it the link.
 * @property {boolean} [stale] whether the picture shows an earlier request
 * @property {ComponentChildren} [choices] further choices for the picture
 * @property {ComponentChildren} [actions] stand beside the button that opens all this
 */

/** In pixels, at which the text is of a size that suits the place. */
const WIDTHS = { "One column": 420, "Full page": 800, Slide: 1100 };

/**
 * The ways to take a result elsewhere.
 * @param {TakeawayProps} props
 */
export function Takeaways({ name, picture, about = [], downloads = [], command, stale, choices, actions }) {
  const [open, setOpen] = useState(false);
  const [width, setWidth] = useState(WIDTHS["Full page"]);
  const [captioned, setCaptioned] = useState(true);
  const [problem, setProblem] = useState(/** @type {Problem | undefined} */ (undefined));
  const pictures = /** @type {const} */ (["svg", "png"]).flatMap((type) =>
    picture
      ? {
          label: type.toUpperCase(),
          file: `${name}.${type}`,
          make: async () => (await import("../lib/picture.js"))[`${type}File`](picture, width, captioned ? about : []),
        }
      : [],
  );
  /** @param {Download} download */
  const button = ({ label, file, make }) => {
    const take = async () => save(file, await make());
    return html`<button type="button" class="download" aria-label=${`Download ${label}`} disabled=${stale}
      onClick=${() =>
        take().then(
          () => setProblem(undefined),
          (failure) => setProblem(problemOf(failure)),
        )}>${label}</button>`;
  };
  return html`
    <div class="onward">
      <button type="button" class="opener" aria-expanded=${open} onClick=${() => setOpen(!open)}>Export</button>${actions}
    </div>
    ${
      open &&
      html`<div class="panel takeaways">
        ${
          picture &&
          html`<div class="toolbar">
          <span class="chips">${pictures.map(button)}</span>
          <label>Size <select value=${width} onChange=${(/** @type {Event} */ event) => setWidth(Number(valueIn(event)))}>
            ${Object.entries(WIDTHS).map(([label, pixels]) => html`<option value=${pixels}>${label}</option>`)}
          </select></label>
          ${about.length > 0 && html`<${Checkbox} label="Caption" checked=${captioned} onChange=${setCaptioned} />`}
          ${choices}
        </div>`
        }
        <div class="chips">${downloads.map(button)}${command && html`<${Sharing} command=${command} />`}</div>
        <${ProblemNotice} problem=${problem} />
      </div>`
    }`;
}

/** @param {{command: string}} props */
function Sharing({ command }) {
  const [showsCommand, setShowsCommand] = useState(false);
  const [linked, setLinked] = useState({ address: "", copied: false });
  // A page that is served without TLS from another machine has no clipboard, so it shows the link.
  const copyLink = async () => {
    const address = currentAddress();
    const copied = await navigator.clipboard?.writeText(address).then(
      () => true,
      () => false,
    );
    setLinked({ address, copied });
    if (copied) setTimeout(() => setLinked({ address: "", copied: false }), 3000);
  };
  return html`<button type="button" onClick=${copyLink}>Copy link</button>
    <button type="button" aria-expanded=${showsCommand} onClick=${() => setShowsCommand(!showsCommand)}>curl command</button>
    <small role="status">${linked.copied && "The link is copied."}</small>
    ${linked.address && !linked.copied && html`<pre class="command" tabindex="0">${linked.address}</pre>`}
    ${showsCommand && html`<pre class="command" tabindex="0">${command}</pre>`}`;
}
