/** @import {Declarations} from "../api/types.js" */

/**
 * The policies, options, job attributes, curves and formula variables that the service declares. They are set once, before any view is drawn.
 * @type {Declarations}
 */
export const declared = {
  items: [],
  options: [],
  jobAttributes: [],
  curves: [],
  formulas: { variables: [], reasons: [] },
};

/** @param {Declarations} reply */
export function declare({ items, options, jobAttributes, curves, formulas }) {
  Object.assign(declared, { items, options, jobAttributes, curves, formulas });
}
