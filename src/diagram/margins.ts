import { textWidth } from './extent.ts';
import { type Box, lengthOf, type Scene, type Span } from './scene.ts';

/** What the space round a formula depends on. */
export type Outline = Pick<
  Scene,
  'window' | 'marks' | 'leastType' | 'braces' | 'width' | 'strips' | 'span' | 'labels' | 'legendBeside'
>;

/** The size of small type, in rows. */
export const smallType = ({ leastType, marks }: Pick<Scene, 'leastType' | 'marks'>): number =>
  Math.max(marks === 'numbers' ? 0.29 : 0.34, leastType);

/** On a large screen a legend stays at the size of the page's own text. */
export const legendType = (scene: Pick<Scene, 'leastType' | 'marks'>): number =>
  Math.min(smallType(scene), 1.65 * scene.leastType || Number.POSITIVE_INFINITY);

/** Type does not shrink with a small picture, so the margins that hold it grow by this factor. */
export const stretchOf = ({ leastType }: Pick<Scene, 'leastType'>): number => Math.max(1, leastType / 0.34);

/** The room between the last row and the braces, for the numbers of positions. */
export const axisHeight = (scene: Outline): number => (scene.labels?.positions ? 0.4 * stretchOf(scene) : 0);

/** The depth below the last row at which a similarity passes, clear of the braces. */
export const arcDepth = (scene: Outline): number =>
  0.65 + axisHeight(scene) + (0.95 + 0.8 * Math.max(0, ...scene.braces.map(({ level }) => level))) * stretchOf(scene);

export const legendY = (scene: Outline): number =>
  lengthOf(scene.window) - 1 + arcDepth(scene) + 0.4 * stretchOf(scene);

/** The part of the formula and its strips that is shown. */
export const spanOf = ({ span, strips, width }: Outline): Span =>
  span ?? { left: 0, right: strips.at(-1)?.right ?? width };

/** From the left end of the rows to the right end of their numbers. */
export const LABEL_GAP = 0.6;

const LEAST_LEGEND_WIDTH = 6;

/** Of a legend that stands beside the formula, in sizes of its type. */
export const SIDE_LEGEND_WIDTH = 8.6;

export function boundsOf(scene: Outline): Box {
  const { left, right } = spanOf(scene);
  const [type, stretch] = [smallType(scene), stretchOf(scene)];
  const margin = LABEL_GAP + textWidth(String(scene.window.last + 1), type) + 0.1;
  const hasLegend = scene.marks === 'sizes' && !scene.legendBeside;
  const spare = hasLegend ? Math.max(0, LEAST_LEGEND_WIDTH * stretch - (right - left + margin + 0.5)) / 2 : 0;
  return {
    left: left - margin - spare,
    top: -0.3 - 1.5 * type,
    right: right + 0.5 + spare + (scene.legendBeside ? SIDE_LEGEND_WIDTH * legendType(scene) : 0),
    bottom: legendY(scene) + (hasLegend ? 0.32 : -0.23) * stretch,
  };
}
