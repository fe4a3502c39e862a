import { extent, max, range } from 'd3-array';
import { type ReactNode, useCallback, useMemo, useRef, useState } from 'react';
import { type Landscape, pointAt } from '../../core/analysis/pseudospectra/grid.ts';
import type { SchurFactor } from '../../core/analysis/pseudospectra/schur-factor.ts';
import { abs, type Complex } from '../../core/numeric/complex.ts';
import { formatReal, formatScalar } from '../../core/numeric/format.ts';
import type { Table } from '../../formats/write-table.ts';
import type { Api } from '../../viewer/backend.ts';
import { useQuery } from '../hooks/use-query.ts';
import { Handle } from '../plots/Handle.tsx';
import { swatch } from '../plots/legend.tsx';
import { type Look, Series } from '../plots/marks.tsx';
import { Plot } from '../plots/Plot.tsx';
import { axesAround } from '../plots/plane-axes.ts';
import { circle, cross } from '../plots/symbols.ts';
import styles from './pseudospectra.module.css';
import { Regions } from './Regions.tsx';
import { ROUNDING_FILL, rampOf, shadesAbove } from './shades.ts';

const EIGENVALUE: Look = { colour: 'var(--card)', fill: 'var(--ink)', shape: circle, radius: 2.5, weight: 0.75 };
const SHIFT: Look = { colour: 'var(--accent)', shape: cross, radius: 4, weight: 2.25 };
const CURVE: Look = { colour: 'var(--ink)', line: 'dashed', weight: 1 };

/** The axes, and a first place for z. Pseudospectra reach beyond the eigenvalues, even if those all coincide. */
function viewOf({ eigenvalues, largestCoupling }: SchurFactor) {
  const [[left = 0, right = 0], [bottom = 0, top = 0]] = [0, 1].map((part) => extent(eigenvalues, (z) => z[part]));
  const radius = max(eigenvalues, abs) || largestCoupling || 1;
  const margin = 0.25 * (Math.max(right - left, top - bottom, Math.min(largestCoupling, radius)) || radius);
  const corners: Complex[] = [
    [left - margin, bottom - margin],
    [right + margin, top + margin],
  ];
  const start: Complex = [(left + right) / 2, top + margin / 2];
  return { axes: axesAround(corners, []), start };
}

/** The last reading stays until the next is ready, so that dragging does not flicker. */
function useReading(factor: SchurFactor, z: Complex): { z: Complex; sigma: number } | undefined {
  const query = useCallback(async (api: Api) => ({ z, sigma: await api.diagnosis.sigmaMinAt(factor, z) }), [factor, z]);
  return useQuery(query, 'task').value;
}

const tableOf = (landscape: Landscape | undefined): Table => [
  ['Real part', 'Imaginary part', 'Smallest singular value'],
  ...(landscape
    ? range(landscape.heights.length).map((cell) => [
        ...pointAt(landscape, Math.floor(cell / landscape.size), cell % landscape.size),
        10 ** landscape.heights[cell],
      ])
    : []),
];

interface PseudospectraPlotProps {
  factor: SchurFactor;
  eigenvalues: Complex[];
  shifts: Complex[];
}

export function PseudospectraPlot({ factor, eigenvalues, shifts }: PseudospectraPlotProps): ReactNode {
  const { axes, start } = useMemo(() => viewOf(factor), [factor]);
  const [moved, setMoved] = useState<Complex>();
  const z = moved ?? start;
  const reading = useReading(factor, z);
  const drawn = useRef<Landscape>(undefined);
  const dots = useMemo(() => [eigenvalues], [eigenvalues]);
  const { roundingLevel, second } = factor;
  const rounding = formatReal(roundingLevel, 2);
  // The rounding errors in B count |z| times.
  const noise = roundingLevel + (second && reading ? abs(reading.z) * second.roundingLevel : 0);
  const resolved = reading && reading.sigma > noise;
  const zB = second ? 'zB' : 'zI';
  return (
    <>
      <Plot
        title="Pseudospectra"
        {...axes}
        form="plane"
        table={() => tableOf(drawn.current)}
        legend={[
          rampOf(shadesAbove(roundingLevel)),
          { text: `rounding level, ${rounding}`, look: swatch(ROUNDING_FILL, 'var(--accent)') },
          { text: 'computed λ', look: EIGENVALUE },
          { text: 'shift', look: SHIFT },
          { text: 'level of z', look: CURVE },
        ]}
        legendWidth={150}
        legendRows={3}
        surface={{ 'aria-label': `The complex plane, shaded by the smallest singular value of ${zB} − A` }}
        onPick={setMoved}
      >
        <Regions factor={factor} outlined={reading?.sigma} drawn={drawn} />
        <Series points={dots} look={EIGENVALUE} />
        <Series points={[shifts]} look={SHIFT} />
        <Handle at={z} label="The point z" valueText={formatScalar(z, 3)} onMove={setMoved} />
      </Plot>
      <div className={styles.reading}>
        <p role="status" data-testid="sigma-min">
          {reading && (
            <>
              Drag <i>z</i> = {formatScalar(reading.z, 3)}: <i>σ</i>
              <sub>min</sub>(<i>{zB}</i> − <i>A</i>) {resolved ? '=' : '<'}{' '}
              <strong data-reading>{resolved ? formatReal(reading.sigma, 3) : formatReal(noise, 2)}</strong>.{' '}
              <span>
                {resolved
                  ? 'That is the least change of A that makes it an eigenvalue.'
                  : 'So here rounding errors can make it an eigenvalue.'}
              </span>
            </>
          )}
        </p>
      </div>
    </>
  );
}
