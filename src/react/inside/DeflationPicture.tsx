import { type ReactNode, useState } from 'react';
import { type Deflation, type Neighbourhood, splitsWith } from '../../core/analysis/inside/deflation.ts';
import { formatReal } from '../../core/numeric/format.ts';
import type { Excerpt } from '../../core/trace/composite.ts';
import { type Axis, logAxis } from '../plots/axis.ts';
import { Handle } from '../plots/Handle.tsx';
import { type Look, Series } from '../plots/marks.tsx';
import { Plot } from '../plots/Plot.tsx';
import { circle, diamond, type Point } from '../plots/symbols.ts';
import { Excerpts } from './parts/Excerpts.tsx';
import { SmallSteps } from './parts/SmallSteps.tsx';
import styles from './stack.module.css';

const KEPT: Look = { colour: 'var(--ink)', shape: circle };
const DROPPED: Look = { colour: 'var(--accent)', fill: 'var(--accent)', shape: diamond, radius: 4.5 };
const THRESHOLD: Look = { colour: 'var(--second-accent)', line: 'dashed' };

const small = (x: number): string => formatReal(x, 2);

function testCaption(deflation: Deflation, factor: number): string {
  const { row, first, couplings, thresholds, subject: whole } = deflation;
  const [coupling, threshold] = [couplings[row - first], thresholds[row - first]];
  if (factor !== 1) {
    const splits = splitsWith(deflation, factor);
    if (splits.length === 0)
      return `With the threshold at ${small(factor * threshold)}, nothing would split, and the sweeps would go on.`;
    const largest = splits.reduce((most, k) => Math.max(most, couplings[k - first]), 0);
    return `With the threshold at ${small(factor * threshold)}, the ${whole} would split in ${splits.length === 1 ? 'one place' : `${splits.length} places`}. The largest coupling dropped would be ${small(largest)}.`;
  }
  const subject = `The coupling of row ${row + 1} to the rows below is ${small(coupling)}`;
  return coupling <= threshold
    ? `${subject}, within its threshold of ${small(threshold)}. Drag the threshold to see what else would split.`
    : `${subject}. It has not passed the test, but an intervention forces the split.`;
}

function dropCaptions({ row, entries, subject }: Deflation): string[] {
  if (!entries) return [];
  const { before, after } = entries;
  return [
    `The marked corner, below row ${row + 1} and up to column ${row + 1}, is what joins the two parts. Its norm is ${small(before.corner)} times that of the ${subject}.`,
    `Without it the ${subject} is block triangular, so its eigenvalues are those of the two parts.${after.corner > 0 ? ' What is still shown there is the rounding error of multiplying out.' : ''}`,
  ];
}

const excerptOf = ({ first, moduli }: Neighbourhood, { subject }: Deflation): Excerpt => ({
  name: `Sizes of ${subject === 'pencil' ? 'A’s and B’s entries together' : 'the entries'}, relative to the norm`,
  rows: moduli.map((row, i) => ({ row: first + i, first, values: row.map((x) => [x, 0]) })),
  changed: [],
});

function TestPlot(props: { deflation: Deflation; factor: number; onFactor(factor: number): void }): ReactNode {
  const { deflation, factor, onFactor } = props;
  const { row, first, couplings, thresholds } = deflation;
  const own = thresholds[row - first];
  const splits = new Set(splitsWith(deflation, factor));
  if (factor === 1) splits.add(row);
  const points = couplings.map((coupling, k): Point => [first + k + 1, coupling]);
  const limits = thresholds.map((threshold, k): Point[] =>
    threshold < 0 ? [] : [0.5, 1.5].map((side) => [first + k + side, factor * threshold]),
  );
  const x: Axis = { label: 'After row', domain: [first + 0.5, first + couplings.length + 0.5], kind: 'whole' };
  const y = { ...logAxis('Coupling', [...couplings, ...thresholds, own / 1e3, own * 1e16]), label: 'Coupling (log)' };
  const [lowest, highest] = y.domain.map((exponent) => 10 ** exponent);
  const moveTo = (threshold: number): void => onFactor(Math.max(lowest, Math.min(highest, threshold)) / own);
  return (
    <Plot
      {...{ x, y }}
      title="Couplings and their thresholds"
      height={60}
      table={() => [['After row', 'Coupling', 'Threshold'], ...points.map((point, k) => [...point, thresholds[k]])]}
      legend={[
        { text: 'kept', look: KEPT },
        { text: 'dropped', look: DROPPED },
        { text: 'threshold', look: THRESHOLD },
      ]}
    >
      <Series points={[limits.flat()]} look={THRESHOLD} />
      <Series points={[points.filter(([k]) => !splits.has(k - 1))]} look={KEPT} />
      <Series points={[points.filter(([k]) => splits.has(k - 1))]} look={DROPPED} />
      {own > 0 && (
        <Handle
          at={[row + 1.3, factor * own]}
          label="The threshold"
          valueText={small(factor * own)}
          colour={THRESHOLD.colour}
          onMove={([, threshold]) => moveTo(threshold)}
          onStep={([right, up]) => moveTo(factor * own * 10 ** (right + up))}
        />
      )}
    </Plot>
  );
}

/** A deflation: each coupling against its threshold, and then what is dropped. */
export function DeflationPicture({ inside }: { inside: Deflation }): ReactNode {
  const [factor, setFactor] = useState(1);
  const { row, first, couplings, entries } = inside;
  const isDropped = (i: number, j: number): boolean =>
    i > row && i <= first + couplings.length && j >= first && j <= row;
  return (
    <SmallSteps
      captions={[testCaption(inside, factor), ...dropCaptions(inside)]}
      invitation="See what is dropped"
      onReset={factor !== 1 && (() => setFactor(1))}
    >
      {(step) => (
        <div className={styles.stack}>
          {step === 0 || !entries ? (
            <TestPlot deflation={inside} factor={factor} onFactor={setFactor} />
          ) : (
            <Excerpts
              label="The matrix near the split"
              excerpts={[excerptOf(step === 1 ? entries.before : entries.after, inside)]}
              isMarked={isDropped}
            />
          )}
        </div>
      )}
    </SmallSteps>
  );
}
