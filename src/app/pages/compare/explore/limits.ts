/** Every point of a map is a run of its own, set-up included. */
export const MAP_LIMITS = { unaskedOrder: 8, order: 32, sweeps: 100 };

export const MAX_DESIGN_POINTS = 16;

export const BATCH_LIMITS = { size: 500, sizes: 12, seeds: 200 };
