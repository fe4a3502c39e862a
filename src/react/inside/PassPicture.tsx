import { range } from 'd3-array';
import { type ReactNode, useState } from 'react';
import { type Pass, type Passage, pairOf, passWith } from '../../core/analysis/inside/pass.ts';
import { abs, polar } from '../../core/numeric/complex.ts';
import { toRows } from '../../core/numeric/matrix.ts';
import { isRealRotation, type Pair } from '../../core/rotations/single.ts';
import { columnPair, position, rowPair } from '../../core/trace/phrases.ts';
import { type Look, Series } from '../plots/marks.tsx';
import type { Point } from '../plots/symbols.ts';
import { Aside, Hint, Reading } from './parts/Aside.tsx';
import { degrees } from './parts/numbers.ts';
import { Arc, Arrow, Dial, Plane, Ring } from './parts/Plane.tsx';
import { SmallMatrix } from './parts/SmallMatrix.tsx';
import { SmallSteps } from './parts/SmallSteps.tsx';

const IMAGE: Look = { colour: 'var(--second-accent)', line: 'dotted' };
/** The longest pair that any angle gives is drawn this long, inside the circle of the rotation. */
const LONGEST = 0.85;

const pointOf = ([a, b]: Pair, signed: boolean): Point => (signed ? [a[0], b[0]] : [abs(a), abs(b)]);
const angleOf = ([across, up]: Point): number => Math.atan2(up, across);

function captionsOf({ name, row, from, movesPole }: Pass): string[] {
  const [mixed, cleared] = from === 'right' ? [columnPair(row), rowPair(row)] : [rowPair(row), columnPair(row)];
  const pivot = from === 'right' ? position(row, row) : position(row + 1, row + 1);
  return [
    `A rotation meets $${name}$ from the ${from}. Of all the zeros below the diagonal, it can fill only the one in this 2 × 2 block.`,
    `Multiplied in, it mixes ${mixed} and makes a bulge. The shorter, blue arrow goes across by entry ${pivot}, and up by the bulge.`,
    ...(movesPole ? ['A pole moves before the bulge is cleared. That adds to the first column of the block.'] : []),
    `A rotation of ${cleared} turns that arrow onto the axis, which clears the bulge. It comes out on the ${from === 'right' ? 'left' : 'right'}.`,
  ];
}

/** A pass through a triangle: the rotation that enters, the bulge that it makes, and the rotation that clears it. */
export function PassPicture({ inside: pass }: { inside: Pass }): ReactNode {
  const [dragged, setDragged] = useState<number>();
  const { before, from, name } = pass;
  const hasSign = isRealRotation(pass.entering);
  const isReal = hasSign && [before, pass.cleared].every(({ data }) => data.every((x, k) => k % 2 === 0 || x === 0));
  const shown: Passage = dragged === undefined ? pass : passWith(pass, dragged);
  const angle = dragged ?? angleOf(pointOf([pass.entering.c, pass.entering.s], hasSign));
  const pairIn = (block: Passage['bulged']): Point => pointOf(pairOf(block, from), isReal);
  const image = range(61).map((k) => pairIn(passWith(pass, (k / 60) * (hasSign ? 2 : 0.5) * Math.PI).bulged));
  const unit = Math.max(...[...image, pairIn(pass.cleared)].map((point) => Math.hypot(...point))) / LONGEST || 1;
  const captions = captionsOf(pass);
  const last = captions.length - 1;
  const blocks = [before, shown.bulged, ...(pass.movesPole ? [shown.cleared] : []), shown.after];
  const labels = [
    `$${name}$, before`,
    'With the bulge',
    ...(pass.movesPole ? ['With the new pole'] : []),
    `$${name}$, after`,
  ];
  const clearing = angleOf(pairIn(shown.cleared));
  // A rotation from the left of a real block may leave the pivot negative.
  const end = isReal && pairIn(shown.after)[0] < 0 ? Math.PI * (Math.sign(clearing) || 1) : 0;
  return (
    <SmallSteps
      captions={captions}
      invitation="Multiply it in"
      onReset={dragged !== undefined && (() => setDragged(undefined))}
    >
      {(step, glide) => {
        const pair = pairIn(step > 1 ? shown.cleared : shown.bulged);
        const length = Math.hypot(...pair) / unit;
        const turned = Math.max(0, glide - (last - 1));
        const direction = angleOf(pair) + turned * (end - angleOf(pair));
        return (
          <>
            <Plane
              label="The rotation that enters, and the bulge that it makes"
              radius={1}
              across="diagonal"
              up="bulge"
            >
              <Ring radius={1} />
              <Series points={[image.map(([u, v]): Point => [u / unit, v / unit])]} look={IMAGE} />
              <Arc radius={0.22} from={0} by={angle} />
              {step > 0 && <Arc radius={0.4} from={end} by={angleOf(pair) - end} tone="second" />}
              <Arrow to={polar(0.93, angle)} tone="accent" />
              <Arrow to={polar(length, angleOf(pair))} tone="second" faint />
              {step > 0 && <Arrow to={polar(length, direction)} tone="second" />}
              <Dial
                label="The rotation that enters"
                radius={1}
                angle={angle}
                tone="accent"
                onTurn={(to) => setDragged(hasSign ? to : Math.max(0, Math.min(Math.PI / 2, to)))}
              />
            </Plane>
            <Aside>
              <SmallMatrix
                label={labels[step]}
                rows={toRows(blocks[step])}
                mark={(i, j) => (i > j && step > 0 ? (step === last ? 'good' : 'accent') : undefined)}
              />
              <Reading name="Enters" tone="accent">
                {degrees(angle)}
              </Reading>
              <Reading name="Leaves" tone="second">
                {degrees(angleOf(pointOf([shown.leaving.c, shown.leaving.s], isReal)))}
              </Reading>
              <Hint>
                Drag the rotation: its bulge follows the dotted curve.
                {!isReal && ' Complex entries are drawn by modulus.'}
              </Hint>
            </Aside>
          </>
        );
      }}
    </SmallSteps>
  );
}
