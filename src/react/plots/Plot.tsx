import type { ReactNode, SVGProps } from 'react';
import { type PlotOffer, usePlotExport } from '../../app/panels/export/plot-registry.ts';
import './plots.css';

/** The drawing area of a plot, which the Export dialog offers while it is mounted. */
export function Plot({ title, table, legend, ...svg }: PlotOffer & SVGProps<SVGSVGElement>): ReactNode {
  const ref = usePlotExport(title, table, legend);
  return <svg ref={ref} className="plot" role="img" aria-label={title} {...svg} />;
}
