/** The largest order of anything that is held as a dense matrix. */
export const MAX_DENSE_ORDER = 2_000;
