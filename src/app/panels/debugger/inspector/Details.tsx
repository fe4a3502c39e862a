import { abs, type Complex } from '../../../../core/numeric/complex.ts';
import { formatReal, formatScalar } from '../../../../core/numeric/format.ts';
import { useViewer } from '../../../../react/hooks/viewer.tsx';
import type { Sample } from '../../../../viewer/inspection/probe.ts';
import { formatCount } from '../../../../viewer/wording.ts';
import styles from './inspector.module.css';
import type { Findings } from './queries.ts';

/** Enough to tell any two doubles apart. */
const ALL_DIGITS = 17;

function Values({ sample: { value, rotation }, digits }: { sample: Sample; digits: number }) {
  const line = (name: string, number: Complex) => (
    <>
      <dt>{name}</dt>
      <dd>{formatScalar(number, digits).replace(/ ([+−]) /, ' $1\u00a0')}</dd>
    </>
  );
  return (
    <dl>
      {rotation && line('c', rotation.c)}
      {line(rotation ? 's' : 'value', value)}
      {rotation && (
        <>
          <dt title="The angle whose tangent is |s| / |c|">angle</dt>
          <dd>{formatReal((Math.atan2(abs(value), abs(rotation.c)) * 180) / Math.PI, 6)}°</dd>
        </>
      )}
    </dl>
  );
}

function LastChange({ findings, onReach }: { findings: Findings; onReach(further: boolean): void }) {
  const { seek } = useViewer();
  const { lastChange, changed, searching, searchedTo } = findings;
  if (lastChange)
    return (
      <p className={styles.row}>
        <span>
          {changed ? 'Earlier change' : 'Last change'}: {lastChange.title}
        </span>
        <button type="button" onClick={() => seek(lastChange.index)}>
          Go to step {formatCount(lastChange.index + 1)}
        </button>
      </p>
    );
  if (searchedTo === 0) return <p className={`${styles.row} muted`}>No earlier step changed it.</p>;
  return (
    <p className={styles.row}>
      <span className="muted">
        No earlier change back to step {formatCount(searchedTo + 1)}
        {searching ? '…' : '.'}
      </span>
      <button type="button" onClick={() => onReach(!searching)}>
        {searching ? 'Stop' : 'Search further back'}
      </button>
    </p>
  );
}

export function Details({ findings, onReach }: { findings: Findings; onReach(further: boolean): void }) {
  const { before, after, changed } = findings;
  return (
    <>
      {after ? <Values sample={after} digits={ALL_DIGITS} /> : <p className="muted">It is not there at this step.</p>}
      {changed && <p className="muted">{before ? 'Before this step:' : 'This step made it.'}</p>}
      {changed && before && <Values sample={before} digits={ALL_DIGITS} />}
      {!changed && after && <p className="muted">The same before this step{after.noise ? ', up to rounding' : ''}.</p>}
      <LastChange findings={findings} onReach={onReach} />
    </>
  );
}
