import { useEffect } from "preact/hooks";

/** @typedef {{file: File, pasted?: boolean}} Incoming */

/**
 * Takes a file that is dropped, and rows that are pasted, anywhere on the page.
 * @param {(incoming: Incoming) => void} onIncoming
 */
export function useIncoming(onIncoming) {
  useEffect(() => {
    for (const type of /** @type {const} */ (["dragover", "drop"])) {
      addEventListener(type, (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        if (type === "drop" && event.dataTransfer.files[0]) onIncoming({ file: event.dataTransfer.files[0] });
      });
    }
    document.addEventListener("paste", (event) => {
      const text = event.clipboardData?.getData("text") ?? "";
      const target = /** @type {Element} */ (event.target);
      // A column of numbers may be meant for the field that it is pasted into.
      const isOwnText =
        target.closest("textarea, dialog") ||
        (target.matches("input[type=text], input[type=search]") && !target.closest(".job-table"));
      if (isOwnText || !/[\t\n]/.test(text.trim())) return;
      event.preventDefault();
      onIncoming({ file: new File([text], "Pasted jobs"), pasted: true });
    });
  }, []);
}
