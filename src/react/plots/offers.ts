import type { Table } from '../../formats/write-table.ts';

/** What a plot offers for saving, besides its picture. */
export interface Offer {
  title: string;
  /** Called only when the user asks for the data. */
  table(): Table;
}

export const offers = new WeakMap<Element, Offer>();

/** The plots that are shown under `root`, in the order of the page. */
export const plotsIn = (root: ParentNode): SVGSVGElement[] =>
  [...root.querySelectorAll('svg')].filter((svg) => offers.has(svg) && svg.getClientRects().length > 0);
