import { given } from "../api/client.js";
import { optionsOf, uses } from "../state/options.js";

/**
 * @param {import("../state/route.js").State} state
 * @param {import("../api/types.js").Policy} policy
 */
export function policyRequest(state, policy) {
  return {
    policy: policy.name,
    ...given({ alpha: uses([policy], "alpha") && state.alpha }),
    ...optionsOf(state, [policy]),
  };
}
