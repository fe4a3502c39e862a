import { abs, type Complex, distance, toComplex } from '../../numeric/complex.ts';
import { entry } from '../../numeric/matrix.ts';
import { type DiagonalNode, nodesOf, type RotationNode } from '../../trace/expression.ts';
import { type Frame, matricesOf } from '../../trace/frame.ts';
import { type MatrixView, viewOf } from '../../trace/matrix-node.ts';
import { exchangedRotations, MAX_MULTIPLIED_ORDER, matchedMatrices, rowsOfProduct, type Step } from './step.ts';

/** A few entries near the operation, before it and after it. */
export interface Excerpt {
  /** A factor of the formula, or the whole product. */
  of: 'factor' | 'product';
  name?: string;
  firstRow: number;
  firstColumn: number;
  before: Complex[][];
  after: Complex[][];
}

/** What can be said of any step. */
export interface ChangeInside {
  kind: 'change';
  effect: 'start' | 'prepares' | 'similar' | 'equivalent' | 'drops' | 'rewrites';
  size: number;
  /** One for each matrix of the frame, or none. */
  excerpts: Excerpt[];
  /** How many rotations the step used up, and how many it made. */
  gone: number;
  made: number;
}

const SPAN = 4;
const NOISE = 1e-13;

const startNear = (index: number, count: number): number => Math.max(0, Math.min(index - 1, count - SPAN));

function excerptOf(views: MatrixView[], row: number): Omit<Excerpt, 'of'> {
  const { height, width } = views[1];
  const [firstRow, firstColumn] = [startNear(row, height), startNear(row, width)];
  const [before, after] = views.map((view) =>
    Array.from({ length: Math.min(SPAN, height) }, (_, i) =>
      Array.from({ length: Math.min(SPAN, width) }, (_, j) => view.entry(firstRow + i, firstColumn + j)),
    ),
  );
  return { firstRow, firstColumn, before, after };
}

/** Whether an entry differs by more than the rounding errors of the excerpt. */
export function changedIn({ before, after }: Pick<Excerpt, 'before' | 'after'>): boolean[][] {
  const size = Math.max(...after.flat().map(abs));
  return after.map((row, i) => row.map((value, j) => distance(value, before[i][j]) > NOISE * size));
}

const diagonalView = ({ entries }: DiagonalNode): MatrixView => ({
  height: entries.length,
  width: entries.length,
  entry: (i, j) => toComplex(i === j ? entries[i] : 0),
});

function changedFactor(step: Step): Excerpt[] {
  const [old, now] = [step.before, step.frame].map(({ expression }) =>
    nodesOf(expression).filter((node) => node.type === 'diagonal'),
  );
  const diagonals = now.flatMap((node) =>
    old
      .filter(({ id, entries }) => id !== undefined && id === node.id && entries.length === node.entries.length)
      .map((match) => ({ name: node.name, views: [match, node].map(diagonalView) })),
  );
  const matrices = matchedMatrices(step).map((nodes) => ({ name: nodes[1].name, views: nodes.map(viewOf) }));
  return [...matrices, ...diagonals]
    .map(({ name, views }): Excerpt => ({ of: 'factor', name, ...excerptOf(views, step.frame.row) }))
    .filter((excerpt) => changedIn(excerpt).flat().includes(true))
    .slice(0, matricesOf(step.frame).length);
}

function productExcerpts({ before, frame }: Step): Excerpt[] {
  const { size, row } = frame;
  if (size === 0 || Math.max(size, before.size) > MAX_MULTIPLIED_ORDER) return [];
  const first = startNear(row, size);
  const view = (each: Frame, k: number): MatrixView => {
    const expression = matricesOf(each)[k] ?? matricesOf(frame)[k];
    const rows = rowsOfProduct({ expression, size: each.size }, first, Math.min(SPAN, size));
    return { height: size, width: size, entry: (i, j) => (j < each.size ? entry(rows, i - first, j) : [0, 0]) };
  };
  return matricesOf(frame).map((_, k, { length }) => ({
    of: 'product',
    ...(length > 1 && { name: 'AB'[k] }),
    ...excerptOf([view(before, k), view(frame, k)], row),
  }));
}

function effectOf({ op, by, left, right, index }: Frame): ChangeInside['effect'] {
  if (index === 0) return 'start';
  if (op === 'setup') return 'prepares';
  if (op === 'deflation') return 'drops';
  if (left ?? right) return 'equivalent';
  return by ? 'similar' : 'rewrites';
}

export function readChange(step: Step): ChangeInside {
  const effect = effectOf(step.frame);
  const { gone, made } = exchangedRotations(step);
  const count = (rotations: RotationNode[]): number => (effect === 'start' ? 0 : rotations.length);
  const [read, otherwise] = effect === 'rewrites' ? [changedFactor, productExcerpts] : [productExcerpts, changedFactor];
  const preferred = read(step);
  const excerpts = preferred.length > 0 ? preferred : otherwise(step);
  return { kind: 'change', effect, size: step.frame.size, excerpts, gone: count(gone), made: count(made) };
}
