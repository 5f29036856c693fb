import { useState } from "preact/hooks";
import { save } from "../lib/download.js";
import { html } from "../lib/html.js";
import { problemOf } from "../state/resource.js";
import { currentAddress } from "../state/route.js";
import { ProblemNotice } from "./page.js";

/** @import {Problem} from "../api/types.js" */
/** @typedef {{label: string, file: string, make: () => Blob | Promise<Blob>}} Download */

/**
 * The ways to take a result elsewhere. A view's main result has a `command`, and with it the link.
 * @param {{downloads: Download[], command?: string, stale?: boolean}} props
 */
export function Takeaways({ downloads, command, stale }) {
  const [showsCommand, setShowsCommand] = useState(false);
  const [linked, setLinked] = useState({ address: "", copied: false });
  const [problem, setProblem] = useState(/** @type {Problem | undefined} */ (undefined));
  /** @param {Download} download */
  const take = async ({ file, make }) => {
    try {
      save(file, await make());
      setProblem(undefined);
    } catch (failure) {
      setProblem(problemOf(failure));
    }
  };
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
  return html`
    <div class="takeaways">
      ${downloads.map(
        (
          download,
        ) => html`<button type="button" class="download" aria-label=${`Download ${download.label}`} disabled=${stale}
        onClick=${() => take(download)}>${download.label}</button>`,
      )}
      ${
        command &&
        html`<button type="button" onClick=${copyLink}>Copy link</button>
        <button type="button" aria-expanded=${showsCommand} onClick=${() => setShowsCommand(!showsCommand)}>curl command</button>
        <small role="status">${linked.copied && "The link is copied."}</small>`
      }
    </div>
    <${ProblemNotice} problem=${problem} />
    ${linked.address && !linked.copied && html`<pre class="command" tabindex="0">${linked.address}</pre>`}
    ${showsCommand && html`<pre class="command" tabindex="0">${command}</pre>`}`;
}
