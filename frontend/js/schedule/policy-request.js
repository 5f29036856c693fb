import { given } from "../api/client.js";
import { optionsOf, uses } from "../state/options.js";

/**
 * @param {import("../state/route.js").State} state
 * @param {import("../api/types.js").Policy} policy
 * @param {import("../api/types.js").Policy} [against] the baseline, where it is not SRPT
 */
export function policyRequest(state, policy, against) {
  const sides = against ? [policy, against] : [policy];
  return {
    policy: policy.name,
    ...given({ against: against?.name, alpha: uses(sides, "alpha") && state.alpha }),
    ...optionsOf(state, sides),
  };
}
