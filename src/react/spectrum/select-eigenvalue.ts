import type { Viewer } from '../../viewer/viewer.ts';

/** An eigenvalue is selected as the diagonal entry of the row in which it is found. */
export const selectEigenvalue = (viewer: Viewer, { row }: { row: number }): void =>
  viewer.select({ kind: 'cell', label: 'A', row, column: row });
