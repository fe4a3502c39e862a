import { formatReal } from '../core/numeric/format.ts';
import { extentOf, meet, runsThrough, type Text, textWidth } from './extent.ts';
import { DECADES, decadesBelow, fading, NEARLY_GONE } from './fading.ts';
import { bracket, cross } from './glyphs.ts';
import { boundsOf, legendType, legendY, SIDE_LEGEND_WIDTH, spanOf } from './margins.ts';
import { type Box, type Coupling, lengthOf, type Point, type Scene } from './scene.ts';
import { inset, type Shape } from './shapes.ts';

const isNearlyGone = ({ share }: Coupling): boolean => decadesBelow(share) >= NEARLY_GONE;

/** The longest first. */
function wordsFor(coupling: Coupling): string[] {
  const noun = coupling.mark.kind === 'rotation' ? 'sine' : 'coupling';
  const value = formatReal(coupling.size, coupling.size < 0.01 ? 1 : 2);
  const least = coupling.amongChains ? 'weakest row:' : 'smallest';
  return [isNearlyGone(coupling) ? `${noun} ${value}: nearly gone` : `${least} ${noun} ${value}`, `${noun} ${value}`];
}

/** The middle of its mark, if that is in sight. */
function placeOf({ mark }: Coupling, scene: Scene): Point | undefined {
  const { left, right } = spanOf(scene);
  const found =
    mark.kind === 'rotation'
      ? scene.rotations.find(({ id }) => id === mark.id)
      : scene.blocks
          .find(({ kind, id }) => kind === 'matrix' && id === (mark.block ?? id))
          ?.entries.find(({ row, column }) => row === mark.row && column === mark.column);
  if (!found || found.x < left || found.x > right) return undefined;
  return { x: found.x, y: found.y + (mark.kind === 'rotation' ? 0.5 : 0) };
}

function isInTheWay(shape: Shape, box: Box): boolean {
  if (shape.kind === 'lines') return shape.lines.some((points) => runsThrough(points, box));
  return shape.kind === 'box'
    ? (shape.stroke !== undefined || shape.fill === 'grid') && meet(shape, box)
    : meet(extentOf(shape), box);
}

/** A rotation's label stands between two rows, where it would slip in among a matrix's entries without touching any. */
const isAmongEntries = (box: Box, { blocks }: Scene): boolean =>
  blocks.some(({ entries }) =>
    entries.some(({ x, y }) => meet({ left: x - 0.3, right: x + 0.3, top: y - 0.5, bottom: y + 0.5 }, box)),
  );

/** Beside the mark, in the first place where it covers nothing. */
function labelBeside(coupling: Coupling, { x, y }: Point, scene: Scene, drawn: Shape[]): Text | undefined {
  const span = spanOf(scene);
  // In a pencil it keeps to the empty triangle of its own matrix.
  const borders = scene.signs.filter(({ text }) => text === '− λ').map((sign) => sign.x);
  const left = Math.max(span.left, ...borders.filter((at) => at < x).map((at) => at + 1));
  const right = Math.min(span.right, ...borders.filter((at) => at > x).map((at) => at - 1));
  const size = Math.max(0.38, scene.leastType);
  const fill = isNearlyGone(coupling) ? 'good' : 'muted';
  // Between two rows, it would seem to belong to the poles there.
  const keepsRow = coupling.mark.kind === 'rotation' || scene.poles.length > 0;
  const places: Pick<Text, 'x' | 'y' | 'anchor'>[] = (keepsRow ? [0] : [0, 0.5, -0.5]).flatMap((down) => [
    { x: x - 0.42, y: y + down, anchor: 'end' },
    { x: x + (down === 0 ? 0.42 : -0.2), y: y + down, anchor: 'start' },
  ]);
  return wordsFor(coupling)
    .flatMap((text) => places.map((place): Text => ({ kind: 'text', font: 'label', text, size, fill, ...place })))
    .find((label) => {
      const box = inset(extentOf(label), -0.06);
      const isInside = box.left >= left && box.right <= right && box.bottom < lengthOf(scene.window) - 0.25;
      if ((coupling.mark.kind === 'rotation' || borders.length > 0) && isAmongEntries(box, scene)) return false;
      return isInside && !drawn.some((shape) => isInTheWay(shape, box));
    });
}

/** A part of the legend, drawn from a given left edge and at a given height. */
interface Item {
  width: number;
  draw(left: number, y: number): Shape[];
}

const KEYS = [0, 4, 8, DECADES];

function itemsAt(size: number) {
  const words = (text: string, fill: Text['fill'] = 'muted'): Item => ({
    width: textWidth(text, size),
    draw: (x, y) => [{ kind: 'text', font: 'label', anchor: 'start', text, size, fill, x, y }],
  });
  const key = (decades: number): Item => {
    const { opacity, scale } = fading(decades);
    const [label, height] = [words(decades === 0 ? '1' : `1e−${decades}`), 1.15 * size];
    const sample = bracket('ink', false, decades);
    return {
      width: 2.25 * size + label.width,
      draw: (left, y) => [
        {
          ...sample,
          width: 0.085 * size * scale,
          lines: sample.lines.map((points) =>
            points.map((point) => ({ x: left + (point.x + 0.2) * height, y: y + (point.y - 0.5) * height })),
          ),
        },
        {
          kind: 'lines',
          lines: cross({ x: left + 1.45 * size, y }, 2.3 * size * scale),
          stroke: 'ink',
          width: 0.1 * size * scale,
          opacity,
        },
        ...label.draw(left + 2.25 * size, y),
      ],
    };
  };
  return { words, key };
}

function sideLegend(scene: Scene, note: Coupling | undefined): Shape[] {
  const size = legendType(scene);
  const { words, key } = itemsAt(size);
  const left = boundsOf(scene).right - (SIDE_LEGEND_WIDTH - 0.6) * size;
  let y = -0.7 * size;
  const stack = (items: Item[], height: number): Shape[] =>
    items.flatMap(({ draw }) => {
      y += height * size;
      return draw(left, y - (height * size) / 2);
    });
  const lines = (texts: string[], fill?: Text['fill']): Shape[] =>
    stack(
      texts.map((text) => words(text, fill)),
      1.3,
    );
  const legend = [...lines(['sine, or share', 'of the largest', 'entry']), ...stack(KEYS.map(key), 1.9)];
  if (!note) return legend;
  y += 0.5 * size;
  const said = [`rows ${note.row + 1}–${note.row + 2}`, ...wordsFor(note)[1].split(' ')];
  return [...legend, ...lines(said, isNearlyGone(note) ? 'good' : 'muted')];
}

function footer(scene: Scene, note: Coupling | undefined, hasLegend: boolean): Shape[] {
  const [size, y, bounds] = [legendType(scene), legendY(scene), boundsOf(scene)];
  const { words, key } = itemsAt(size);
  const notes = note
    ? wordsFor(note).map((text) => [
        words(`rows ${note.row + 1}–${note.row + 2}, ${text}`, isNearlyGone(note) ? 'good' : 'muted'),
      ])
    : [[]];
  const [fine, coarse] = [KEYS.map(key), [0, 8, DECADES].map(key)];
  const legends = !hasLegend
    ? [[]]
    : [[words('sine, or share of the largest entry'), ...fine], [words('size'), ...fine], coarse];
  const gap = 1.1 * size;
  const widthOf = (items: Item[]): number => items.reduce((sum, { width }) => sum + width + gap, -gap);
  // An abridged picture has buttons in its corners.
  const available = bounds.right - bounds.left - (scene.span || scene.folds.length > 0 ? 6.4 * size : 0.2);
  const items =
    notes.flatMap((said) => legends.map((legend) => [...legend, ...said])).find((line) => widthOf(line) <= available) ??
    legends[legends.length - 1];
  let left = (bounds.left + bounds.right - widthOf(items)) / 2;
  return items.flatMap(({ width, draw }) => {
    left += width + gap;
    return draw(left - width - gap, y);
  });
}

/** The legend, and the label of the weakest coupling. That stands with the legend if it has no room by its mark. */
export function paintSizeNotes(scene: Scene, drawn: Shape[], hasLegend: boolean): Shape[] {
  const { weakest } = scene;
  const place = weakest && placeOf(weakest, scene);
  const label = place && labelBeside(weakest, place, scene, drawn);
  const note = label ? undefined : weakest;
  return [
    ...(label ? [label] : []),
    ...(scene.legendBeside ? sideLegend(scene, note) : footer(scene, note, hasLegend)),
  ];
}
