import * as maps from './maps.ts';
import type { ModuleTable } from './perform.ts';
import { order, plotted, summary, unsuitable, view } from './runs.ts';
import { survey } from './spectrum.ts';

/** What the player, the maps and the plots ask for, which is all that is needed outside the site. */
export const PUBLIC_MODULES: ModuleTable = {
  runs: async () => ({ order, plotted, summary, unsuitable, view }),
  maps: async () => maps,
  spectrum: async () => ({ survey }),
};
