import type { ReactNode } from 'react';
// The renderer for browsers opens a message channel, which would keep Node from exiting.
import { renderToStaticMarkup } from 'react-dom/server.edge';
import { workAtFrame } from '../../core/analysis/convergence.ts';
import type { Backend } from '../../viewer/backend.ts';
import type { PlotContent, PrintedPlot } from '../../viewer/printed-plot.ts';
import { createViewer } from '../../viewer/viewer.ts';
import { Showing, useShown, ViewerProvider } from '../hooks/viewer.tsx';
import { MagnitudePanel } from '../maps/MagnitudePanel.tsx';
import { RankPanel } from '../maps/RankPanel.tsx';
import { seriesOf } from '../plots/ConvergencePanel.tsx';
import { ConvergencePlot } from '../plots/ConvergencePlot.tsx';
import { PaperContext } from '../plots/paper.ts';
import { plotFile } from '../plots/plot-file.ts';
import { Plane } from '../spectrum/Plane.tsx';
import { useSpectrum } from '../spectrum/use-spectrum.ts';
import { formulaOf } from '../spectrum/wording.ts';
import { lightColours } from './light-colours.ts';

const NO_BACKEND: Backend = {
  open() {
    throw new Error('A printed plot is given all its numbers.');
  },
};

const STILL_MAP = { stale: false, notice: null, outline: undefined, control: null };

type PlaneContent = Extract<PlotContent, { plot: 'spectrum' }>;

function PrintedPlane({ run, surveyed, withFunction }: PlaneContent & { withFunction: boolean }): ReactNode {
  const { spec, frame } = useShown();
  const { eigenvalues, effect } = useSpectrum({ spec, run }, frame.sweep, 'this', undefined, surveyed);
  return (
    <Plane
      now={{ spec, run, step: frame.index }}
      effect={effect && (withFunction ? effect : { ...effect, p: undefined })}
      formula={effect && formulaOf(effect, 'this')}
      eigenvalues={eigenvalues}
      withLegend
    />
  );
}

function contentOf({ content, frame, marksFrame }: PrintedPlot): ReactNode {
  switch (content.plot) {
    case 'magnitude':
      return <MagnitudePanel {...STILL_MAP} maps={content.maps} />;
    case 'rank':
      return <RankPanel {...STILL_MAP} maps={content.maps} side={content.side} cell={undefined} onPoint={() => {}} />;
    case 'convergence': {
      const { run, reference, unit } = content;
      const cursor = marksFrame ? workAtFrame(run.sweeps, frame, unit) : undefined;
      return <ConvergencePlot series={seriesOf(run, reference)} quantity={run.method.coupling} {...{ unit, cursor }} />;
    }
    case 'spectrum':
      return <PrintedPlane {...content} withFunction={marksFrame} />;
  }
}

/** One of the page's plots as an SVG file, drawn without a browser. */
export function printPlot(plot: PrintedPlot): string {
  const page = renderToStaticMarkup(
    <ViewerProvider viewer={createViewer(NO_BACKEND)}>
      <Showing shown={plot.shown} frame={plot.frame}>
        <PaperContext value={plot.size}>{contentOf(plot)}</PaperContext>
      </Showing>
    </ViewerProvider>,
  );
  const figure = /<svg role="figure" aria-label="([^"]*)"/.exec(page);
  if (!figure) throw new Error('The plot has nothing to show.');
  return plotFile(page.slice(figure.index), unescaped(figure[1]), plot.footnote, lightColours).svg;
}

const ENTITIES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&#x27;': "'" };
const unescaped = (text: string): string => text.replace(/&[#\w]+;/g, (entity) => ENTITIES[entity] ?? entity);
