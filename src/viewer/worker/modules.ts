import * as maps from './maps.ts';
import * as runs from './runs.ts';

/** The first diagram needs `runs`, and the small `maps` follows at once. The others are fetched when first called. */
export const MODULES = {
  runs: async () => runs,
  maps: async () => maps,
  analysis: () => import('./analysis.ts'),
  breakpoints: () => import('./breakpoints.ts'),
  compare: () => import('./compare.ts'),
  diagnosis: () => import('./diagnosis.ts'),
  editors: () => import('./editors.ts'),
  experiments: () => import('./experiments.ts'),
  explore: () => import('./explore.ts'),
  exports: () => import('./exports.ts'),
  inside: () => import('./inside.ts'),
  inspect: () => import('./inspect.ts'),
  lessons: () => import('./lessons.ts'),
  logs: () => import('./logs.ts'),
  papers: () => import('./papers.ts'),
  preview: () => import('./preview.ts'),
  spectral: () => import('./spectral.ts'),
  spectrum: () => import('./spectrum.ts'),
};

export type ModuleName = keyof typeof MODULES;

export type Modules = { [Name in ModuleName]: Awaited<ReturnType<(typeof MODULES)[Name]>> };
