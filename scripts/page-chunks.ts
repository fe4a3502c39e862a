import type { Rolldown } from 'vite';

/*
 * Left alone, the bundler makes a file for each set of importers, and Chase then asks for more than a hundred. These
 * groups gather what is loaded at the same moment. A group takes its modules with all that they import, unless an
 * earlier group has that already.
 */

const endingIn =
  (...paths: string[]) =>
  (id: string): boolean =>
    paths.some((path) => id.endsWith(path));

const inOrder = (...groups: Rolldown.CodeSplittingGroup[]): Rolldown.OutputOptions => ({
  codeSplitting: { groups: groups.map((group, place) => ({ ...group, priority: groups.length - place })) },
});

export const PAGE_CHUNKS = inOrder(
  { name: 'start', tags: ['$initial'] },
  // An embedded player needs these, and not the workspace.
  { name: 'player', test: endingIn('/WithTerms.tsx', '/ChainLetters.tsx', '/breakpoints/search.ts') },
  { name: 'gestures', test: endingIn('/player/gestures.ts') },
  {
    name: 'workspace',
    test: endingIn('/RunLine.tsx', '/SideCard.tsx', '/PanelSlots.tsx', '/InsideStep.tsx', '/Breakpoints.tsx'),
  },
);

export const WORKER_CHUNKS = inOrder(
  // WebKit runs a worker's entry a second time if a chunk imports it, so all that the entry imports is a chunk of its own.
  { name: 'worker-start', tags: ['$initial'], test: (id) => !id.endsWith('/worker/main.ts') },
  { name: 'gallery', test: endingIn('/gallery/index.ts') },
  { name: 'inside', test: endingIn('/worker/inside.ts', '/worker/papers.ts') },
  { name: 'methods', test: endingIn('/run/driver.ts', '/run/refinement.ts') },
  {
    name: 'analyses',
    test: endingIn('/worker/analysis.ts', '/worker/diagnosis.ts', '/worker/spectral.ts', '/worker/spectrum.ts'),
  },
  { name: 'readers', test: endingIn('/load-source.ts', '/worker/own-frames.ts', '/worker/preview.ts') },
);
