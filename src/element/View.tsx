import { Component, type ReactNode, useEffect, useLayoutEffect } from 'react';
import type { RunSpec } from '../formats/run-spec.ts';
import { useViewer, useViewerState } from '../react/hooks/viewer.tsx';
import { HeatmapPanels } from '../react/maps/HeatmapPanels.tsx';
import { useByValue } from '../react/parts/state.ts';
import { Player } from '../react/player/Player.tsx';
import { ConvergencePanel } from '../react/plots/ConvergencePanel.tsx';
import { Mistake } from '../react/public/Box.tsx';
import { PanelCard, Part } from '../react/public/Part.tsx';
import type { Theme, ViewProps } from '../react/public/props.ts';
import { Run } from '../react/public/Run.tsx';
import { SpectrumPanel } from '../react/spectrum/SpectrumPanel.tsx';
import type { Backend } from '../viewer/backend.ts';
import { messageOf } from '../viewer/wording.ts';
import { type Description, type PanelName, partOf } from './description.ts';

const PANELS: Record<PanelName, ReactNode> = {
  magnitude: <HeatmapPanels only="magnitude" />,
  rank: <HeatmapPanels only="rank" />,
  convergence: <ConvergencePanel />,
  spectrum: <SpectrumPanel />,
};

/** A view that crashes says so in place, and is tried again with the next description. */
class Boundary extends Component<{ subject: unknown; theme: Theme; children: ReactNode }, { crash?: string }> {
  override state: { crash?: string } = {};

  static getDerivedStateFromError = (error: unknown) => ({ crash: `This could not be drawn. ${messageOf(error)}` });

  override componentDidUpdate({ subject }: { subject: unknown }): void {
    if (this.state.crash && subject !== this.props.subject) this.setState({ crash: undefined });
  }

  override render(): ReactNode {
    const { crash } = this.state;
    return crash ? <Mistake theme={this.props.theme}>{crash}</Mistake> : this.props.children;
  }
}

interface RemoteProps extends Pick<Description, 'defaultStep' | 'viewport'> {
  spec: RunSpec;
  seeks: number;
  inSight: boolean;
}

/** Does to the viewer what the element is told from outside. */
function Remote({ spec, defaultStep, viewport, seeks, inSight }: RemoteProps): ReactNode {
  const viewer = useViewer();
  const ready = useViewerState(({ shown }) => shown?.spec.source === spec.source);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the same step may be asked for twice
  useLayoutEffect(() => {
    if (ready && defaultStep !== undefined) viewer.seek(defaultStep);
  }, [viewer, ready, defaultStep, seeks]);
  useEffect(() => {
    if (ready && viewport) viewer.setViewport(viewport);
  }, [viewer, ready, viewport]);
  useEffect(() => {
    if (!inSight) viewer.pause();
  }, [viewer, inSight]);
  return null;
}

interface Props extends Pick<ViewProps, 'onStepChange'> {
  /** A string is the mistake to show instead. */
  description: Description | string;
  backend: Backend;
  hostTheme: Theme;
  /** How often the step has been set. */
  seeks: number;
  inSight: boolean;
}

/** The player, and the panels below it. */
export function View({ description, backend, hostTheme, seeks, inSight, onStepChange }: Props): ReactNode {
  const mistaken = typeof description === 'string';
  const spec = useByValue(mistaken ? null : description.spec);
  if (mistaken || !spec) return <Mistake theme={hostTheme}>{String(description)}</Mistake>;
  const { panels, keys, viewport, theme = hostTheme, ...view } = description;
  return (
    <Boundary subject={description} theme={theme}>
      <Run {...view} {...{ spec, backend, theme, onStepChange }}>
        <Remote {...{ spec, viewport, seeks, inSight }} defaultStep={view.defaultStep} />
        <Part part="player">
          <Player keys={keys} />
        </Part>
        <div className="panels">
          {panels.map((name) => (
            <Part key={name} part={partOf(name)} className={name}>
              <PanelCard>{PANELS[name]}</PanelCard>
            </Part>
          ))}
        </div>
      </Run>
    </Boundary>
  );
}
