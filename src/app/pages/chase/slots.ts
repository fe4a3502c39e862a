const USUAL = ['maps', 'convergence', 'spectrum'];

/** The panel in each slot of the row. `setting` comes from a link, so it may name anything. */
export function readSlots(setting: string | undefined, known: readonly string[]): string[] {
  const ids = [...new Set(setting?.split(','))].filter((id) => known.includes(id));
  return ids.length === USUAL.length ? ids : USUAL;
}

/** A chosen panel that does not apply to this run gives its slot to a usual one, if one is free. */
export function fillSlots(chosen: readonly string[], applying: readonly string[]): string[] {
  const spare = USUAL.filter((id) => applying.includes(id) && !chosen.includes(id));
  return chosen.flatMap((id) => (applying.includes(id) ? id : (spare.shift() ?? [])));
}

/** Puts `to` in the place of `from`. If it has a slot already, the two change places. */
export const swapSlots = (slots: readonly string[], from: string, to: string): string[] =>
  slots.map((id) => (id === from ? to : id === to ? from : id));

/** A panel without a slot takes the last, but leaves the diagnosis beside the evidence that it has opened. */
export function slotsWith(slots: readonly string[], id: string): string[] {
  const from = slots.includes(id) ? id : slots.findLast((other) => other !== 'diagnosis');
  return swapSlots(slots, from ?? id, id);
}
