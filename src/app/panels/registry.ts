import type { ComponentType } from 'react';
import { HeatmapPanels } from '../../react/maps/HeatmapPanels.tsx';
import { ConvergencePanel } from '../../react/plots/ConvergencePanel.tsx';
import { PlanePanel } from '../../react/plots/PlanePanel.tsx';
import { DiagnosticsCard } from './diagnostics/DiagnosticsCard.tsx';
import { EigenvalueCard } from './eigenvalues/EigenvalueCard.tsx';
import { RitzCard } from './ritz/RitzCard.tsx';
import { EigenvectorCard } from './vectors/EigenvectorCard.tsx';

export interface PanelEntry {
  /** Lessons name the panels that they show by it. */
  id: string;
  /** It takes its data from the viewer in context, and draws nothing for a run to which it does not apply. */
  Component: ComponentType;
  /** Whether it stands in the row of plots, or is a card of its own. */
  place: 'row' | 'card';
}

export const PANELS: PanelEntry[] = [
  { id: 'maps', Component: HeatmapPanels, place: 'row' },
  { id: 'convergence', Component: ConvergencePanel, place: 'row' },
  { id: 'plane', Component: PlanePanel, place: 'row' },
  { id: 'diagnostics', Component: DiagnosticsCard, place: 'card' },
  { id: 'ritz', Component: RitzCard, place: 'card' },
  { id: 'eigenvalues', Component: EigenvalueCard, place: 'card' },
  { id: 'eigenvectors', Component: EigenvectorCard, place: 'card' },
];
