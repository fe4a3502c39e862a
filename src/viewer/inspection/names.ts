import { MATRIX_NAMES } from '../../core/trace/frame.ts';
import type { PlacedRotation, Scene } from '../../diagram/scene.ts';
import type { Selection } from '../../diagram/selection.ts';

const kindOf = ({ role, convoy }: PlacedRotation): string =>
  convoy === 'passenger' ? 'Passenger' : role === 'misfit' || convoy === 'misfit' ? 'Misfit' : 'Rotation';

/** "Misfit on rows 2, 3", "R(1, 4)" */
export function nameOf(selection: Selection, { rotations, blocks, strips }: Scene): string {
  if (selection.kind === 'rotation') {
    const rotation = rotations.find(({ id }) => id === selection.id);
    if (!rotation) return 'Rotation';
    const { row } = rotation;
    const matrix = MATRIX_NAMES.find((name) => rotation.id === `${name}-rotation`);
    if (matrix) {
      const isAfter = blocks.some(({ id, right }) => id === matrix && right < rotation.x);
      return `Rotation on ${isAfter ? 'columns' : 'rows'} ${row + 1}, ${row + 2}, beside ${matrix}`;
    }
    const alike = rotations.filter((other) => other.row === row && kindOf(other) === kindOf(rotation));
    const place = alike.length > 1 ? ` (${alike.indexOf(rotation) + 1} of ${alike.length})` : '';
    return `${kindOf(rotation)} on rows ${row + 1}, ${row + 2}${place}`;
  }
  const [row, column] = [selection.row + 1, selection.column + 1];
  if (selection.kind === 'cell') return `${selection.label}(${row}, ${column}), multiplied out`;
  const block = [...blocks, ...strips].find(({ id }) => id === selection.block);
  return `${block?.name ?? 'Entry '}(${block?.kind === 'strip' ? row : `${row}, ${column}`})`;
}
