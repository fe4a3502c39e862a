/** Each comparison of the picture with Pᴴ A P multiplies dense matrices, which takes seconds at this order. */
export const MAX_MONITORED_ORDER = 500;
/** Beyond this the monitors wait for a button. */
export const MAX_UNASKED_MONITOR_ORDER = 40;
/** Beyond this order the loss of structure is measured on a few evenly spaced corner blocks. */
export const MAX_ORDER_FOR_ALL_CORNERS = 64;
export const SAMPLED_CORNERS = 8;
