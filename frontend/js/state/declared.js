/** @import {Declarations} from "../api/types.js" */

/**
 * The options, job attributes and curves that the service declares. They are set once, before any view is drawn.
 * @type {Declarations}
 */
export const declared = { options: [], jobAttributes: [], curves: [] };

/** @param {Declarations} reply */
export function declare({ options, jobAttributes, curves }) {
  Object.assign(declared, { options, jobAttributes, curves });
}
