import type { ComponentType } from 'react';
import { InsidePanel } from '../../react/inside/InsidePanel.tsx';
import { HeatmapPanels } from '../../react/maps/HeatmapPanels.tsx';
import { ConvergencePanel } from '../../react/plots/ConvergencePanel.tsx';
import { PseudospectraPanel } from '../../react/pseudospectra/PseudospectraPanel.tsx';
import { PlanePanel } from '../../react/spectrum/PlanePanel.tsx';
import { SpectrumPanel } from '../../react/spectrum/SpectrumPanel.tsx';
import { asRun, type TraceSummary } from '../../viewer/worker/types.ts';
import { DiagnosisCard } from './diagnosis/DiagnosisCard.tsx';
import { DiagnosticsCard } from './diagnostics/DiagnosticsCard.tsx';
import { EigenvalueCard } from './eigenvalues/EigenvalueCard.tsx';
import { RitzCard } from './ritz/RitzCard.tsx';
import { EigenvectorCard } from './vectors/EigenvectorCard.tsx';

export interface PanelEntry {
  /** Lessons name the panels that they show by it. */
  id: string;
  /** Its name in the menu of panels. */
  title: string;
  /** Whether it is offered for this run. */
  appliesTo(run: TraceSummary): boolean;
  /** It takes its data from the viewer in context, and draws nothing for a run to which it does not apply. */
  Component: ComponentType;
  /** Whether it stands in the row of plots, or is a card of its own until the user puts it in the row. */
  place: 'row' | 'card';
}

const isRun = (trace: TraceSummary): boolean => asRun(trace) !== undefined;

export const PANELS: PanelEntry[] = [
  { id: 'maps', title: 'Magnitude and rank', appliesTo: () => true, Component: HeatmapPanels, place: 'row' },
  { id: 'convergence', title: 'Convergence', appliesTo: isRun, Component: ConvergencePanel, place: 'row' },
  {
    id: 'spectrum',
    title: 'Effect on the spectrum',
    appliesTo: isRun,
    Component: SpectrumPanel,
    place: 'row',
  },
  { id: 'plane', title: 'Eigenvalues and shifts in the plane', appliesTo: isRun, Component: PlanePanel, place: 'row' },
  { id: 'inside', title: 'Inside this step', appliesTo: () => true, Component: InsidePanel, place: 'row' },
  { id: 'pseudospectra', title: 'Pseudospectra', appliesTo: isRun, Component: PseudospectraPanel, place: 'row' },
  {
    id: 'diagnostics',
    title: 'Diagnostics',
    appliesTo: (run) => Boolean(asRun(run)?.diagnostics.length),
    Component: DiagnosticsCard,
    place: 'card',
  },
  {
    id: 'ritz',
    title: 'Ritz values',
    appliesTo: (run) => Boolean(asRun(run)?.reducesByBlocks),
    Component: RitzCard,
    place: 'card',
  },
  { id: 'eigenvalues', title: 'Table of eigenvalues', appliesTo: isRun, Component: EigenvalueCard, place: 'card' },
  { id: 'diagnosis', title: 'Why slow, or inaccurate?', appliesTo: isRun, Component: DiagnosisCard, place: 'card' },
  { id: 'eigenvectors', title: 'Eigenvectors', appliesTo: isRun, Component: EigenvectorCard, place: 'card' },
];
