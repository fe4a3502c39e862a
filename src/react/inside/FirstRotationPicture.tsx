import { range } from 'd3-array';
import { type ReactNode, useState } from 'react';
import {
  columnFor,
  type FirstRotation,
  partnerFor,
  takesComplexShift,
} from '../../core/analysis/inside/first-rotation.ts';
import { abs, add, type Complex, polar, scale } from '../../core/numeric/complex.ts';
import { formatScalar } from '../../core/numeric/format.ts';
import { ldexpComplex } from '../../core/numeric/scaling.ts';
import { Slider } from '../parts/Slider.tsx';
import { Handle } from '../plots/Handle.tsx';
import { type Look, Series } from '../plots/marks.tsx';
import type { Point } from '../plots/symbols.ts';
import { Aside, Hint, Reading } from './parts/Aside.tsx';
import { degrees } from './parts/numbers.ts';
import { Arc, Arrow, Plane } from './parts/Plane.tsx';
import { SmallMatrix } from './parts/SmallMatrix.tsx';
import { SmallSteps } from './parts/SmallSteps.tsx';

const TRACK: Look = { colour: 'var(--muted)', line: 'dotted' };
/** The notches of a slider on either side of the run's own shift. */
const NOTCHES = 40;

const lengthOf = (column: Complex[]): number => Math.hypot(...column.map(abs));
const notched = (notch: number): number => Math.max(-NOTCHES, Math.min(NOTCHES, notch));

function captionsOf({ aim: { of, column, isPartial }, row }: FirstRotation): string[] {
  const count = column.length > 2 ? 'three entries' : 'two entries';
  return [
    `The shift defines this vector. Up to a factor, it is column ${row + 1} of ${of}, which has only ${count} that are not zero${row > 0 ? ` from row ${row + 1} down` : ''}.`,
    column.length > 2
      ? `One rotation gathers the lower two entries into one, and a second turns the vector onto the axis. ${isPartial ? 'With two chains, the next column fixes two more.' : 'The chase that follows is forced by these two.'}`
      : 'The first rotation is the one that turns this vector onto the axis. Once it is chosen, the structure of the matrix leaves no choice for the others.',
  ];
}

/** The vector that the shift defines, and the rotation that it fixes. */
export function FirstRotationPicture({ inside }: { inside: FirstRotation }): ReactNode {
  const { aim, exponent } = inside;
  const [offset, setOffset] = useState<Complex>([0, 0]);
  const isComplex = takesComplexShift(aim);
  const isReal = !isComplex || aim.partner !== undefined;
  const own = lengthOf(aim.column);
  // At the end of a slider, the vector has changed by about twice its own length.
  const linear = own / (lengthOf(aim.slope) * (aim.partner && isComplex ? 2 : 1)) || 1;
  const notch = Math.min(linear, (aim.partner && Math.sqrt(own)) || Number.MAX_VALUE) / (NOTCHES / 2);
  const shiftAt = (notches: Complex): Complex => add(aim.shift, scale(notches, notch));
  const tipAt = (notches: Complex): Point => {
    const [top, ...rest] = columnFor(aim, shiftAt(notches));
    const up = isReal && rest.length === 1 ? rest[0][0] : lengthOf(rest);
    return [(isReal ? top[0] : abs(top)) / (own || 1), up / (own || 1)];
  };
  const track = range(-NOTCHES, NOTCHES + 1).map((k) => tipAt([k, offset[1]]));
  const tip = tipAt(offset);
  const [length, angle] = [Math.hypot(...tip), Math.atan2(tip[1], tip[0])];
  const radius = Math.max(1.15, length);
  const shift = shiftAt(offset);
  const partner = partnerFor(aim, shift);
  const written = (value: Complex): string => formatScalar(ldexpComplex(value, exponent));
  const column = columnFor(aim, shift);
  const dragTo = ([u, v]: Point): void => {
    const gaps = track.map(([x, y]) => Math.hypot(x - u, y - v));
    setOffset([gaps.indexOf(Math.min(...gaps)) - NOTCHES, offset[1]]);
  };
  return (
    <SmallSteps
      captions={captionsOf(inside)}
      invitation="Turn it onto the axis"
      onReset={offset.some(Boolean) && (() => setOffset([0, 0]))}
    >
      {(step, glide) => (
        <>
          <Plane
            label="The vector that the shift defines"
            radius={radius}
            across={isReal ? 'first' : '|first|'}
            up={column.length > 2 ? 'the rest' : isReal ? 'second' : '|second|'}
          >
            <Series points={[track.filter((point) => point.every((x) => Math.abs(x) <= 1.1 * radius))]} look={TRACK} />
            <Arc radius={0.45 * length} from={0} by={angle} />
            <Arrow to={tip} tone="accent" faint />
            <Arrow to={polar(length, angle * (1 - glide))} tone="accent" />
            <Handle
              at={tip}
              label="The shift"
              valueText={written(shift)}
              onMove={dragTo}
              onStep={([right, up]) =>
                setOffset(
                  isComplex
                    ? [notched(offset[0] + right), notched(offset[1] + up)]
                    : [notched(offset[0] + right + up), 0],
                )
              }
            />
          </Plane>
          <Aside>
            <Reading name="$μ$" tone="ink">
              {written(shift)}
            </Reading>
            {partner && !isComplex && <Reading name="$μ′$">{written(partner)}</Reading>}
            {(isComplex ? ['Re μ', 'Im μ'] : ['Shift']).map((label, part) => (
              <Slider
                inline
                key={label}
                label={label}
                valueText={written(shift)}
                min={-NOTCHES}
                max={NOTCHES}
                value={offset[part]}
                onChange={(value) => setOffset(offset.with(part, value) as Complex)}
              />
            ))}
            <SmallMatrix
              label={step === 0 ? 'The vector, as a row' : 'Turned'}
              rows={[step === 0 ? column : column.map((_, k) => (k === 0 ? lengthOf(column) : 0))]}
              mark={(_, k) => (step > 0 && k > 0 ? 'good' : undefined)}
            />
            <Reading name="Angle" tone="accent">
              {degrees(angle)}
            </Reading>
            {!isComplex && <Hint>Drag the shift, or the tip.</Hint>}
          </Aside>
        </>
      )}
    </SmallSteps>
  );
}
