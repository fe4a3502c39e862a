import { type ReactNode, useEffect, useState } from 'react';
import { commentLine } from '../../../formats/write-numbers.ts';
import { writeCsv } from '../../../formats/write-table.ts';
import { type Offer, offers, plotsIn } from '../../../react/plots/offers.ts';
import { Downloads, type Job } from './jobs.tsx';
import { plotSvg } from './plot-svg.ts';
import { pngOf } from './raster.ts';

const fileName = (title: string): string =>
  title
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.slice(0, 12)
    .join('-') ?? 'plot';

/** The page's plots, some of which may arrive while the dialog is open. */
function usePlots(): SVGSVGElement[] {
  const [plots, setPlots] = useState(() => plotsIn(document));
  useEffect(() => {
    const observer = new MutationObserver(() => {
      const next = plotsIn(document);
      setPlots((old) => (old.length === next.length && old.every((plot, k) => plot === next[k]) ? old : next));
    });
    observer.observe(document.body, { childList: true, subtree: true });
    return () => observer.disconnect();
  }, []);
  return plots;
}

const keys = new WeakMap<Element, number>();
let lastKey = 0;

/** A button stays with its plot when another plot arrives before it. */
function keyOf(plot: Element): number {
  const key = keys.get(plot) ?? ++lastKey;
  keys.set(plot, key);
  return key;
}

function jobsOf(plot: SVGSVGElement, offer: Offer, partial?: string): Job[] {
  const name = fileName(offer.title);
  // The run may have played on since the dialog was drawn.
  const latest = (): Offer => offers.get(plot) ?? offer;
  const picture = () => plotSvg(plot, latest().title, partial);
  return [
    { label: 'SVG', file: `${name}.svg`, make: () => picture().svg },
    { label: 'PNG', file: `${name}.png`, make: () => pngOf(picture()) },
    { label: 'CSV', file: `${name}.csv`, make: () => commentLine('#', partial) + writeCsv(latest().table()) },
  ];
}

/** `partial` says what the run that is plotted lacks, if anything. */
export function PlotExports({ partial }: { partial?: string }): ReactNode {
  const plots = usePlots();
  if (plots.length === 0) return null;
  return (
    <>
      <h3 className="card-title">Plots</h3>
      {plots.map((plot) => {
        const offer = offers.get(plot);
        return offer && <Downloads key={keyOf(plot)} title={offer.title} jobs={jobsOf(plot, offer, partial)} />;
      })}
    </>
  );
}
