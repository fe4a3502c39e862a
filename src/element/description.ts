import type { RunSpec } from '../formats/run-spec.ts';
import type { ViewProps } from '../react/public/props.ts';
import type { Preferences } from '../viewer/viewer.ts';
import type { Viewport } from '../viewer/worker/types.ts';

export const PANEL_NAMES = ['magnitude', 'rank', 'convergence', 'spectrum'] as const;

export type PanelName = (typeof PANEL_NAMES)[number];

export const partOf = (panel: PanelName): 'map' | 'plot' =>
  panel === 'magnitude' || panel === 'rank' ? 'map' : 'plot';

/** What an element is to show. */
export interface Description extends Pick<ViewProps, 'reference' | 'defaultStep' | 'steps' | 'marks' | 'theme'> {
  spec: RunSpec;
  panels: PanelName[];
  initial?: Preferences;
  viewport?: Viewport;
  /** `page` if the page holds nothing else. */
  keys?: 'page';
}
