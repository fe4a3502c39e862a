/** The largest order of anything that is held as a dense matrix. */
export const MAX_DENSE_ORDER = 2_000;

/** The largest order of a polynomial or a semiseparable matrix under a method that needs only O(n) memory. */
export const MAX_STRUCTURED_ORDER = 20_000;

/** The largest degree of a polynomial, of which only a few roots can then be asked for. */
export const MAX_DEGREE = 1_000_000;

/** The largest order at which errors are estimated, for anything but a polynomial. */
export const MAX_ESTIMATED_ORDER = 1_000;

/** From this condition number on, it explains a good part of a loss of half the digits. */
export const ILL_CONDITIONED = 1e4;

/** The largest order that is monitored. Each comparison of the picture with Pᴴ A P then takes seconds. */
export const MAX_MONITORED_ORDER = 500;
/** Beyond this the monitors wait for a button. */
export const MAX_UNASKED_MONITOR_ORDER = 40;
/** Beyond this order the loss of structure is measured on a few evenly spaced corner blocks. */
export const MAX_ORDER_FOR_ALL_CORNERS = 64;
export const SAMPLED_CORNERS = 8;

/** A good shift needs three or four sweeps for an eigenvalue, and several more for the first. */
export const SLOW_STRETCH = 10;
