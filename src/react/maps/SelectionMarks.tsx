import { useChase } from '../../app/state/store.ts';
import type { Range } from '../../core/numeric/matrix.ts';
import { lengthOf, overlap, within } from '../../diagram/scene.ts';
import { blockOf, placeOf } from './placing.ts';

/** Where the selection lies on a map: a rotation's two rows and two columns, or one position. */
export function SelectionMarks({ subject, range }: { subject: string; range: Range }) {
  const selection = useChase((state) => state.selection);
  const row = useChase(({ view }) =>
    selection?.kind === 'rotation' ? view?.scene.rotations.find(({ id }) => id === selection.id)?.row : undefined,
  );
  const size = lengthOf(range);
  if (row !== undefined) {
    const pair = overlap({ first: row, last: row + 1 }, range);
    return (
      lengthOf(pair) > 0 && (
        <>
          <div className="heatmap-band" style={placeOf({ rows: pair, columns: range }, size, range.first)} />
          <div className="heatmap-band" style={placeOf({ rows: range, columns: pair }, size, range.first)} />
        </>
      )
    );
  }
  if (!selection || selection.kind === 'rotation' || (selection.kind === 'cell' && selection.label !== subject))
    return null;
  return (
    within(selection.row, range) &&
    within(selection.column, range) && (
      <div className="heatmap-selected" style={placeOf(blockOf(selection), size, range.first)} />
    )
  );
}
