import { useLayoutEffect, useRef } from "preact/hooks";
import { currentToken, giveToken, tokenEvents } from "../api/token.js";
import { html } from "../lib/html.js";

export function TokenDialog() {
  const dialog = useRef(/** @type {HTMLDialogElement | null} */ (null));
  const refusal = useRef(/** @type {HTMLElement | null} */ (null));
  useLayoutEffect(() => {
    tokenEvents.addEventListener("wanted", () => {
      if (refusal.current) refusal.current.hidden = !currentToken();
      dialog.current?.showModal();
    });
  }, []);
  // However the dialog is closed, the requests try again, and so bring it back if they must.
  const close = () => giveToken(dialog.current?.querySelector("input")?.value.trim() ?? "");
  return html`<dialog ref=${dialog} onClose=${close} aria-labelledby="token-title">
    <form method="dialog">
      <h2 id="token-title">This service needs its token</h2>
      <p>It is the value of <code>FLOWTIME_TOKEN</code> on the server. This tab keeps it until you close it.</p>
      <div class="field">
        <label for="token">Token</label>
        <input id="token" type="password" autocomplete="current-password" required />
        <small ref=${refusal} class="error" hidden>That token was refused.</small>
      </div>
      <div class="actions"><button class="primary">Continue</button></div>
    </form>
  </dialog>`;
}
