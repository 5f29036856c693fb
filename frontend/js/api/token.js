const KEY = "flowtime-token";

/** @type {Promise<void> | undefined} */
let asked;

/** Fires "wanted" when the service refuses the token in hand, and "given" once there is a new one. */
export const tokenEvents = new EventTarget();

export function currentToken() {
  return sessionStorage.getItem(KEY);
}

/** All the requests that were refused wait for the one answer. */
export function askForToken() {
  asked ??= new Promise((resolve) => {
    tokenEvents.addEventListener("given", () => resolve(), { once: true });
    tokenEvents.dispatchEvent(new Event("wanted"));
  });
  return asked;
}

/** @param {string} token */
export function giveToken(token) {
  sessionStorage.setItem(KEY, token);
  asked = undefined;
  tokenEvents.dispatchEvent(new Event("given"));
}
