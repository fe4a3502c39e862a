import type { Viewer } from '../../../../viewer/viewer.ts';

export interface Station {
  /** Selects the part of the page that it points at. */
  target: string;
  title: string;
  text: string;
  /** Said only where there is likely to be a keyboard. */
  keys?: string;
  /** Something to try on the live run. */
  action?: { label: string; run(viewer: Viewer): void };
}

export const STATIONS: Station[] = [
  {
    target: '[data-testid=stage]',
    title: 'This picture is a matrix',
    text: 'Read it as a product, from left to right. A bracket is a rotation of two rows, and a cross is an entry. The method moves the coloured mark downwards, and no move changes the eigenvalues.',
    action: { label: 'Show me', run: (viewer) => viewer.play() },
  },
  {
    target: '[data-testid=narration]',
    title: 'One sentence for each step',
    text: 'It says what has just happened. A word with a dotted line under it shows its meaning when you point at it or tap it.',
    keys: 'The arrow keys step, and Space plays.',
    action: { label: 'Take a step', run: (viewer) => viewer.stepBy('operation', 1) },
  },
  {
    target: '[data-testid=transport]',
    title: 'Watch it converge',
    text: 'One trip down the matrix is a sweep. “Whole run” shows one sweep after another, in about 15 seconds. In Sizes, marks fade as they shrink, and a row turns green when its eigenvalue is found.',
    action: { label: 'Run the sweeps', run: (viewer) => viewer.playSweeps() },
  },
  {
    target: '[data-panel=convergence]',
    title: 'Each plunge is an eigenvalue',
    text: 'A curve shows what still ties the last unsolved row to the others. When it falls to rounding level, that row splits off. Choose a point of the plot to go to that moment.',
  },
  {
    target: '[data-testid=run-line]',
    title: 'Make it yours',
    text: 'Choose another method or example here, or paste a matrix or a polynomial of your own. The lessons explain it all, starting from a single rotation.',
  },
];
