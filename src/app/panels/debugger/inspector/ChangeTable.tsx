import type { Complex } from '../../../../core/numeric/complex.ts';
import { formatScalar } from '../../../../core/numeric/format.ts';
import { useViewer } from '../../../../react/hooks/viewer.tsx';
import type { Change, Changes } from '../../../../viewer/inspection/changes.ts';
import styles from './inspector.module.css';

const cell = (value: Complex | undefined) => <td>{value ? formatScalar(value, 3) : '–'}</td>;

function ChangeRows({ name, selection, before, after }: Change) {
  const { select } = useViewer();
  const button = (
    <button type="button" onClick={() => select(selection)}>
      {name}
    </button>
  );
  const isRotation = selection.kind === 'rotation';
  return (
    <tbody>
      {isRotation && (
        <>
          <tr>
            <th colSpan={3}>{button}</th>
          </tr>
          <tr>
            <th>
              <var>c</var>
            </th>
            {cell(before?.rotation?.c)}
            {cell(after?.rotation?.c)}
          </tr>
        </>
      )}
      <tr>
        <th>{isRotation ? <var>s</var> : button}</th>
        {cell(before?.value)}
        {cell(after?.value)}
      </tr>
    </tbody>
  );
}

export function ChangeTable({ changes, omitted }: Changes) {
  if (changes.length === 0) return <p className="muted">This step changed none of the numbers near it.</p>;
  return (
    <table className={styles.changes}>
      <thead className="muted">
        <tr>
          <td />
          <th>Before</th>
          <th>After</th>
        </tr>
      </thead>
      {changes.map((change) => (
        <ChangeRows key={JSON.stringify(change.selection)} {...change} />
      ))}
      {omitted > 0 && (
        <tfoot className="muted">
          <tr>
            <td colSpan={3}>and {omitted} more in view</td>
          </tr>
        </tfoot>
      )}
    </table>
  );
}
