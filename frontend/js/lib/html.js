import htm from "htm";
import { h } from "preact";

/** Interpolated values become text nodes and attributes, never markup. */
export const html = htm.bind(h);
