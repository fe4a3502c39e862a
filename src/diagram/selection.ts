import { spanOf } from './margins.ts';
import { type Box, type Point, type Scene, within } from './scene.ts';
import { inset, type Shape } from './shapes.ts';

/** What the user has picked, in the diagram, a heatmap or a plot. It stays picked from step to step. */
export type Selection =
  | { kind: 'rotation'; id: string }
  /** Of a matrix, diagonal or strip in the diagram, by its `PlacedBlock.id`. */
  | { kind: 'entry'; block: string; row: number; column: number }
  /** Of the matrix multiplied out, or of its part with this label. */
  | { kind: 'cell'; label: string; row: number; column: number };

/** Everything in the scene that can be picked, with its extent. */
export function targetsOf({ rotations, blocks, strips, pitch }: Scene): { selection: Selection; box: Box }[] {
  const around = ({ x, y }: Point, above: number, below: number): Box => ({
    left: x - pitch / 2,
    right: x + pitch / 2,
    top: y - above,
    bottom: y + below,
  });
  return [
    ...rotations.map((rotation) => ({
      selection: { kind: 'rotation' as const, id: rotation.id },
      box: around(rotation, 0.25, 1.25),
    })),
    ...[...blocks, ...strips].flatMap(({ id, entries }) =>
      entries.map((entry) => ({
        selection: { kind: 'entry' as const, block: id, row: entry.row, column: entry.column },
        box: around(entry, 0.5, 0.5),
      })),
    ),
  ];
}

export const selectionAt = (scene: Scene, { x, y }: Point): Selection | undefined =>
  x < spanOf(scene).left || x > spanOf(scene).right
    ? undefined
    : targetsOf(scene).find(({ box }) => x >= box.left && x <= box.right && y >= box.top && y <= box.bottom)?.selection;

export const isSameSelection = (a: Selection | undefined, b: Selection | undefined): boolean =>
  a !== undefined &&
  b !== undefined &&
  Object.entries(a).every(([field, value]) => b[field as keyof Selection] === value);

/** A frame round what is picked. A cell of the product is not drawn, so its row is framed. */
export function paintSelection(scene: Scene, selection: Selection): Shape[] {
  const paint = { kind: 'box', radius: 0.14, stroke: 'region', width: 0.04 } as const;
  if (selection.kind === 'cell') {
    const y = selection.row - scene.window.first;
    return within(selection.row, scene.window)
      ? [{ ...paint, dashed: true, left: 0, right: scene.width, top: y - 0.36, bottom: y + 0.36 }]
      : [];
  }
  return targetsOf(scene)
    .filter((target) => isSameSelection(target.selection, selection))
    .map(({ box }) => ({ ...paint, ...inset(box, 0.03) }));
}
