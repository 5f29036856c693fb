/** @import {Declarations} from "../api/types.js" */

/**
 * The options, job attributes, curves and formula variables that the service declares. They are set once, before any view is drawn.
 * @type {Declarations}
 */
export const declared = { options: [], jobAttributes: [], curves: [], formulas: { variables: [], reasons: [] } };

/** @param {Declarations} reply */
export function declare({ options, jobAttributes, curves, formulas }) {
  Object.assign(declared, { options, jobAttributes, curves, formulas });
}
