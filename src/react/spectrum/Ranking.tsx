import { scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import type { Ranked } from '../../core/analysis/spectrum/contraction.ts';
import type { Complex } from '../../core/numeric/complex.ts';
import { withoutNoise } from '../../core/numeric/noise.ts';
import { selectedRowOf } from '../../viewer/viewer.ts';
import { useViewerState } from '../hooks/viewer.tsx';
import { keepFocus } from '../parts/keep-focus.ts';
import { arrowStep } from '../plots/arrow-step.ts';
import type { Axis } from '../plots/axis.ts';
import { type Look, Strokes, useArea } from '../plots/marks.tsx';
import { Plot } from '../plots/Plot.tsx';
import { circle, type Point } from '../plots/symbols.ts';
import { LINE_HEIGHT } from '../plots/text.ts';
import { HALO } from './Marker.tsx';
import { SELECTED } from './Plane.tsx';
import type { Effect } from './use-spectrum.ts';
import { formatPoint, formatPower } from './wording.ts';

/** Beyond this many eigenvalues, the axis counts rows instead of naming them. */
const MAX_NAMED = 16;
/** A product over many sweeps can pass the range of numbers. It is then drawn relative to its largest value. */
const MAX_EXPONENT = 99;
const FOLLOWED: Look = { colour: 'var(--accent)', line: 'solid', weight: 2.5 };

const nameOf = (value: Complex): string => formatPoint(withoutNoise(value, 1e-3), 2).replaceAll(' ', '');

interface StairsProps {
  ranking: Ranked[];
  /** The values of log₁₀ |p| at the two ends of the axis. */
  reach: [number, number];
  /** The vertical axis at the first eigenvalue. */
  top: number;
  /** The gap that is followed lies below this place in the ranking. */
  followed: number;
  /** Whether the other gaps are rates too. */
  allRates: boolean;
}

function Stairs({ ranking, reach, top, followed, allRates }: StairsProps): ReactNode {
  const { x, y, width } = useArea();
  const selectedRow = useViewerState(selectedRowOf);
  const across = scaleLinear(reach, x.ends);
  const dots = ranking.map(({ gain }, i): Point => [across(gain), y(top + i)]);
  const pitch = y(1) - y(0);
  const radius = Math.max(1, Math.min(3.5, pitch / 3));
  const stairs: Look = { colour: 'var(--ink)', line: 'solid', shape: circle, radius, weight: 1 };
  const selected = dots.filter((_, i) => ranking[i].row === selectedRow);
  const labelled = allRates && pitch >= LINE_HEIGHT - 2 ? [...ranking.keys()].slice(0, -1) : [followed];
  return (
    <>
      <Strokes look={FOLLOWED} lines={[dots.slice(followed, followed + 2)]} markers={[]} />
      <Strokes look={stairs} lines={[dots.slice(0, followed + 1), dots.slice(followed + 1)]} markers={dots} />
      <Strokes look={{ ...SELECTED, radius: radius + 3 }} lines={[]} markers={selected} />
      {labelled.map((i) => (
        <text
          key={i}
          x={width - 2}
          y={y(top + i + 0.5) + 3.5}
          textAnchor="end"
          data-testid="rate"
          data-reading
          {...HALO}
          {...(i === followed && { fill: FOLLOWED.colour, fontWeight: 650 })}
        >
          ×{formatPower(ranking[i + 1].gain - ranking[i].gain)}
        </text>
      ))}
    </>
  );
}

interface RankingProps {
  effect: Effect;
  ranking: Ranked[];
  formula: string;
  onFollow(position: number): void;
}

/** The eigenvalues of the block by falling |p|. The step from one to the next is the rate between their rows. */
export function Ranking({ effect, ranking, formula, onFollow }: RankingProps): ReactNode {
  const { position, differing, predicted = 0 } = effect;
  const { first, last } = effect.sweep.block;
  const gains = ranking.map(({ gain }) => gain);
  const [high, low] = [Math.max(...gains), Math.min(...gains)];
  const span = Math.max(0.2, high - low);
  // The right side is kept for the rates.
  const reach: [number, number] = [high - 1.1 * span, high + 0.85 * span];
  const offset = Math.abs(high) > MAX_EXPONENT ? high : 0;
  const named = ranking.length <= MAX_NAMED;
  const top = named ? 0 : first + 1;
  const y: Axis = {
    label: named ? 'Ranked λ, and rates' : 'Row, and rates',
    domain: [top + ranking.length - 0.5, top - 0.5],
    ...(named ? { names: ranking.map(({ value }) => nameOf(value)) } : { kind: 'whole' }),
  };
  const follow = (wanted: number): void => onFollow(Math.max(first, Math.min(last - 1, wanted)));
  return (
    <Plot
      title="Eigenvalues ranked by the step’s function"
      x={{ label: formula, kind: 'log', domain: [reach[0] - offset, reach[1] - offset] }}
      y={y}
      table={() => [
        ['Row', 'Real part', 'Imaginary part', 'log10 |p|'],
        ...ranking.map(({ value, gain }, i) => [first + i + 1, ...value, gain]),
      ]}
      onPick={([, at]) => follow(first + Math.floor(at - top))}
      surface={{
        role: 'slider',
        tabIndex: 0,
        cursor: 'pointer',
        'aria-label': 'The row below which the rate is followed',
        'aria-orientation': 'vertical',
        'aria-valuemin': first + 1,
        'aria-valuemax': last,
        'aria-valuenow': position + 1,
        'aria-valuetext': `Below row ${position + 1}, the predicted rate is ${formatPower(predicted)}`,
        onMouseDown: keepFocus,
        onKeyDown(event) {
          const step = arrowStep(event);
          if (step) follow(position + step[0] - step[1]);
        },
      }}
    >
      <Stairs {...{ ranking, reach, top }} followed={position - first} allRates={!differing} />
    </Plot>
  );
}
