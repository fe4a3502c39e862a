import { svgDocument } from '../../../diagram/export/svg-document.ts';
import { tikzDocument } from '../../../diagram/export/tikz.ts';
import type { Drawing } from '../../../diagram/shapes.ts';
import type { Job } from './jobs.tsx';
import { pictureOf, pngOf } from './raster.ts';

/** One drawing, in each format. */
export const figureJobs = (
  name: string,
  title: string,
  draw: (signal: AbortSignal) => Drawing | Promise<Drawing>,
): Job[] => [
  { label: 'SVG', file: `${name}.svg`, make: async (signal) => svgDocument(await draw(signal), title) },
  { label: 'PNG', file: `${name}.png`, make: async (signal) => pngOf(pictureOf(await draw(signal))) },
  { label: 'TikZ', file: `${name}.tex`, make: async (signal) => tikzDocument(await draw(signal)) },
];
