import { groupsOf, readableCell } from '../../../experiments/presentation.ts';
import type { Plot, ResultTable } from '../../../experiments/shared/experiment.ts';
import type { Cell } from '../../../formats/write-table.ts';

/** One drawing. Each row is its x, and then a cell for each of `plot.y`. */
export interface Facet {
  plot: Plot;
  title: string;
  /** "n = 100", where the plot has several facets. */
  name?: string;
  rows: Cell[][];
}

export function facetsOf({ title, columns, rows }: ResultTable, plot: Plot): Facet[] {
  const picked = [plot.x, ...plot.y].map((header) => columns.indexOf(header));
  const by = plot.facet === undefined ? -1 : columns.indexOf(plot.facet);
  return groupsOf(rows, (row) => row[by]).map(([value, group]) => {
    const name = by < 0 ? undefined : `${plot.facet}${typeof value === 'number' ? ' =' : ':'} ${readableCell(value)}`;
    return {
      plot,
      name,
      title: `${title}: ${plot.yLabel}${name ? ` (${name})` : ''}`,
      rows: group.map((row) => picked.map((j) => row[j])),
    };
  });
}
