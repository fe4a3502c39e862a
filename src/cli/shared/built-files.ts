import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** Found by the package's name, since this code runs both as a module of its own and within one bundled file. */
const DIST = join(dirname(createRequire(import.meta.url).resolve('eigenchase/package.json')), 'dist');

export const PAGE_DIRECTORY = join(DIST, 'page');

/** The page's components and React in one file, so that the command needs no React installed. */
export const PLOT_RENDERER = join(DIST, 'plots.js');
