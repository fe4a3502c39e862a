// The largest orders at which each view still answers within about a fifth of a second, or a second for a whole run.

export const MAX_MAGNITUDE_ORDER = 300;
export const MAX_RANK_ORDER = 100;
/** Beyond this the backward error waits for a button. */
export const MAX_UNASKED_ERROR_ORDER = 200;
