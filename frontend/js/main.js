import { render } from "preact";
import { useEffect, useState } from "preact/hooks";
import { get, UNREACHABLE } from "./api/client.js";
import { CompareView } from "./compare/view.js";
import { ImportDialog } from "./import/dialog.js";
import { useIncoming } from "./import/incoming.js";
import { html } from "./lib/html.js";
import { declare } from "./state/declared.js";
import { recall } from "./state/memory.js";
import { useResource } from "./state/resource.js";
import { link, useRoute } from "./state/route.js";
import { ProblemNotice } from "./ui/page.js";
import { TokenDialog } from "./ui/token-dialog.js";

/** @import {State, Update} from "./state/route.js" */
/** @typedef {{chosen: State, update: Update, onFile: import("./ui/file-choice.js").OnFile}} ViewProps */

/** The first page does not wait for the code of the others. */
const VIEWS = [
  { name: "compare", title: "Compare", load: async () => CompareView },
  { name: "schedule", title: "Schedule", load: async () => (await import("./schedule/view.js")).ScheduleView },
  { name: "lower-bounds", title: "Lower bounds", load: async () => (await import("./bounds/view.js")).BoundsView },
  { name: "proof", title: "Proof", load: async () => (await import("./proof/view.js")).ProofView },
  { name: "history", title: "History", load: async () => (await import("./history/view.js")).HistoryView },
];

function App() {
  const [route, update] = useRoute();
  const [incoming, setIncoming] = useState(
    /** @type {import("./import/incoming.js").Incoming | undefined} */ (undefined),
  );
  const policies = useResource("policies", async (signal) => {
    const reply = await get("policies", signal);
    declare(reply);
    return reply;
  });
  const current = VIEWS.find((view) => view.name === route.view) ?? VIEWS[0];
  const code = useResource(current.name, async () => ({ name: current.name, View: await current.load() }));
  useIncoming(setIncoming);
  /** @param {(typeof VIEWS)[0]} view */
  const backTo = (view) => link(view.name, view === current ? route.state : recall(view.name));
  useEffect(() => {
    document.title = `${current.title} · Flowtime`;
    scrollTo(0, 0);
  }, [current]);
  return html`
    <header>
      <span class="brand"><img src="icon.svg" alt="" width="22" height="22" />Flowtime</span>
      <span class="tagline">a scheduling simulator</span>
      <nav aria-label="Views">
        ${VIEWS.map((view) => html`<a href=${backTo(view)} aria-current=${view === current && "page"}>${view.title}</a>`)}
      </nav>
    </header>
    <main aria-busy=${policies.loading || code.loading}>
      <${ProblemNotice} ...${policies} />
      <${ProblemNotice} problem=${code.problem && UNREACHABLE} reload=${() => location.reload()} />
      ${policies.data && code.data?.name === current.name && html`<${code.data.View} chosen=${route.state} update=${update} onFile=${(/** @type {File} */ file, pasted = false) => setIncoming({ file, pasted })} />`}
    </main>
    <footer>
      The α-clairvoyant rule and its analysis are from Lindermayr and Schlöter, <cite>Delayed-Clairvoyant Flow Time Scheduling via a Borrow Graph Analysis</cite>, arXiv 2602.21827.
      All of this can be had through <a href="swagger-ui.html">the API</a>.
    </footer>
    ${incoming && html`<${ImportDialog} key=${incoming} incoming=${incoming} onClose=${() => setIncoming(undefined)} />`}
    <${TokenDialog} />`;
}

render(html`<${App} />`, /** @type {HTMLElement} */ (document.getElementById("app")));
