import type { ReactNode } from 'react';
import type { Frame } from '../../core/trace/frame.ts';
import { HeatmapPanels } from '../maps/HeatmapPanels.tsx';
import { Picture } from '../player/Picture.tsx';
import { Player as ViewerPlayer } from '../player/Player.tsx';
import { ConvergencePanel } from '../plots/ConvergencePanel.tsx';
import { SpectrumPanel } from '../spectrum/SpectrumPanel.tsx';
import { FrameDiagram } from './FrameDiagram.tsx';
import { OnRun } from './OnRun.tsx';
import { Card, PanelCard } from './Part.tsx';
import type { PartProps } from './props.ts';

const inCard = (panel: ReactNode): ReactNode => <PanelCard>{panel}</PanelCard>;

// They are made once, so that a render of the host's does not render them again.
const PLAYER = <ViewerPlayer />;
const PICTURE = (
  <Card>
    <Picture discreet />
  </Card>
);
const MAGNITUDES = inCard(<HeatmapPanels only="magnitude" />);
const RANKS = inCard(<HeatmapPanels only="rank" />);
const CONVERGENCE = inCard(<ConvergencePanel />);
const SPECTRUM = inCard(<SpectrumPanel />);

/** The diagram, the sentence that explains it, and the controls. Its keys act while it has the focus. */
export function Player(props: PartProps): ReactNode {
  return (
    <OnRun {...props} part="player">
      {PLAYER}
    </OnRun>
  );
}

export interface DiagramProps extends PartProps {
  /** A frame, such as `trace` and `record` give, to draw in place of a run's present step. */
  frame?: Frame;
}

/** The diagram alone. */
export function Diagram({ frame, ...props }: DiagramProps): ReactNode {
  if (frame !== undefined) return <FrameDiagram {...props} frame={frame} />;
  return (
    <OnRun {...props} part="diagram">
      {PICTURE}
    </OnRun>
  );
}

/** The size of each entry of the current matrix. */
export function MagnitudeMap(props: PartProps): ReactNode {
  return (
    <OnRun {...props} part="map">
      {MAGNITUDES}
    </OnRun>
  );
}

/** The rank of each corner block of the current matrix. */
export function RankMap(props: PartProps): ReactNode {
  return (
    <OnRun {...props} part="map">
      {RANKS}
    </OnRun>
  );
}

/** How the couplings shrink, beside those of the reference. A click goes to that step. */
export function ConvergencePlot(props: PartProps): ReactNode {
  return (
    <OnRun {...props} part="plot">
      {CONVERGENCE}
    </OnRun>
  );
}

/** The eigenvalues, shifts and poles in the plane. A shift or a pole can be dragged. */
export function SpectrumPlot(props: PartProps): ReactNode {
  return (
    <OnRun {...props} part="plot">
      {SPECTRUM}
    </OnRun>
  );
}
