/** The largest order of anything that is held as a dense matrix. */
export const MAX_DENSE_ORDER = 2_000;

/** The largest order of a polynomial or a semiseparable matrix under a method that needs only O(n) memory. */
export const MAX_STRUCTURED_ORDER = 20_000;

/** The largest degree of a polynomial, of which only a few roots can then be asked for. */
export const MAX_DEGREE = 1_000_000;

/** The largest order at which errors are estimated, for anything but a polynomial. */
export const MAX_ESTIMATED_ORDER = 1_000;
