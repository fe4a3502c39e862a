// The largest orders at which a map typically takes under a third of a second, and the backward error under one.

export const MAX_UNASKED_MAP_ORDER = 300;
/** Beyond that, and up to this, the maps wait for a button. */
export const MAX_ASKED_MAP_ORDER = 2_000;
/** Beyond this the backward error and a matrix's trusted digits wait for a button. */
export const MAX_UNASKED_ERROR_ORDER = 300;
/** Beyond these the eigenvectors wait for a button. The first is for a run with `quickVectors`. */
export const MAX_UNASKED_VECTOR_ORDERS = { quick: 200, slow: 120 };
/** Beyond this a polynomial's trusted digits and its backward error wait for a button. */
export const MAX_UNASKED_ROOT_DEGREE = 1_000;
/** Beyond this the diagnostics wait for a button. */
export const MAX_UNASKED_DIAGNOSTIC_ORDER = 100;
/** Beyond this the run to compare with waits for a button. */
export const MAX_UNASKED_REFERENCE_ORDER = 500;
/** Beyond this there are no measured rates beside the ranking, and no subspace distances. */
export const MAX_SURVEY_ORDER = 64;
/** Beyond this the diagnosis and the pseudospectra wait for a button. */
export const MAX_UNASKED_DIAGNOSIS_ORDER = 64;
/** Beyond this neither is offered: each needs a dense Schur form, and the pseudospectra 10,000 solves with it. */
export const MAX_DIAGNOSIS_ORDER = 500;
/** Every point of a map of first shifts is a run of its own, set-up included. */
export const MAP_LIMITS = { unaskedOrder: 8, order: 32, sweeps: 100 };

export const NO_PAIR_IN_SANDBOX = 'The sandbox holds one matrix, so a step of a pair cannot be opened there.';
/** Beyond this the maps and the inspector's search would hold up stepping, and get a worker of their own. */
export const MAX_LIGHT_QUERY_ORDER = 64;
