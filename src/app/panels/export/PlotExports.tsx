import type { ReactNode } from 'react';
import { commentLine } from '../../../formats/write-numbers.ts';
import { writeCsv } from '../../../formats/write-table.ts';
import { Downloads } from './jobs.tsx';
import { type MountedPlot, useMountedPlots } from './plot-registry.ts';
import { plotSvg } from './plot-svg.ts';

const inPageOrder = (a: MountedPlot, b: MountedPlot): number =>
  a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

const fileName = (title: string): string =>
  title
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.slice(0, 12)
    .join('-') ?? 'plot';

/** `partial` says what the run that is plotted lacks, if anything. */
export function PlotExports({ partial }: { partial?: string }): ReactNode {
  const plots = useMountedPlots().filter(({ element }) => element.getClientRects().length > 0);
  if (plots.length === 0) return null;
  return (
    <>
      <h3 className="card-title">Plots</h3>
      {plots.toSorted(inPageOrder).map((plot) => (
        <Downloads
          key={plot.id}
          title={plot.title}
          jobs={[
            { label: 'SVG', file: `${fileName(plot.title)}.svg`, make: () => plotSvg(plot, partial) },
            {
              label: 'CSV',
              file: `${fileName(plot.title)}.csv`,
              make: () => commentLine('#', partial) + writeCsv(plot.table()),
            },
          ]}
        />
      ))}
    </>
  );
}
