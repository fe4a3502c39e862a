import { type ReactNode, useState } from 'react';
import { type FusionInside, termsOfSine } from '../../core/analysis/inside/fusion.ts';
import { abs, add, multiply, polar, scale } from '../../core/numeric/complex.ts';
import { formatReal, formatScalar } from '../../core/numeric/format.ts';
import { angleOf, composed, isRealRotation, openingOf } from '../../core/rotations/single.ts';
import { rowPair } from '../../core/trace/phrases.ts';
import { Aside, Hint, Reading } from './parts/Aside.tsx';
import { degrees, wrapped } from './parts/numbers.ts';
import { Arc, Arrow, Dial, Plane, Ring } from './parts/Plane.tsx';
import { SmallMatrix } from './parts/SmallMatrix.tsx';
import { SmallSteps } from './parts/SmallSteps.tsx';

const PASSED = ' One of them has passed a deflated rotation, which changed the sign or phase of its sine.';

/** Angles that would be too thin to see are all widened by one factor, so they still add. */
function wideningOf({ left, right }: FusionInside): number {
  const sum = Math.abs(angleOf(left)) + Math.abs(angleOf(right));
  return sum > 1e-300 && sum < 0.3 ? Number((1.2 / sum).toPrecision(1)) : 1;
}

function RealFusion({ inside }: { inside: FusionInside }): ReactNode {
  const { row, left, right, leavesPhases, passedPhase } = inside;
  const widening = wideningOf(inside);
  const [byHand, setByHand] = useState<[number, number]>();
  const [first, second] = byHand ?? [widening * angleOf(right), widening * angleOf(left)];
  const total = wrapped(first + second);
  const sum = (first + second) / widening;
  const isWrapped = Math.abs(sum) > Math.PI + 1e-9;
  const [c, s] = polar(1, sum);
  const captions = [
    `Both rotations act on ${rowPair(row)}, so they turn the same plane. The right one acts first, and the left one goes on from there.${passedPhase ? PASSED : ''}`,
    `One turn by the sum of the angles ends in the same place, so one rotation can replace the two.${leavesPhases ? ' The run keeps its signs apart, as a diagonal factor.' : ''}`,
  ];
  return (
    <SmallSteps captions={captions} invitation="Fuse them" onReset={byHand && (() => setByHand(undefined))}>
      {(step, glide) => (
        <>
          <Plane label="Two angles that add" radius={1} across={`row ${row + 1}`} up={`row ${row + 2}`}>
            <Ring radius={1} />
            <Arc radius={0.55} from={0} by={first} tone="accent" />
            <Arc radius={0.75} from={first} by={second} tone="second" />
            {glide > 0 && <Arc radius={1} from={0} by={total * glide} tone="good" />}
            <Arrow to={[1, 0]} tone="muted" />
            <Arrow to={polar(0.5, first)} tone="accent" />
            <Arrow to={polar(0.94, total)} tone="second" />
            <Dial
              label="The end of the first turn"
              radius={0.55}
              angle={first}
              tone="accent"
              onTurn={(to) => setByHand([wrapped(to), second])}
            />
            <Dial
              label="The end of the second turn"
              radius={1}
              angle={total}
              tone="second"
              onTurn={(to) => setByHand([first, wrapped(to - first)])}
            />
          </Plane>
          <Aside>
            <Reading name="First" tone="accent">
              {degrees(first / widening)}
            </Reading>
            <Reading name="Then" tone="second">
              {degrees(second / widening)}
            </Reading>
            {(step > 0 || byHand) && (
              <Reading name="Together" tone="good">
                {degrees(sum)}
                {isWrapped && `, or ${degrees(total)}`}
              </Reading>
            )}
            {step > 0 && (
              <SmallMatrix
                label="The product"
                rows={[
                  [c, -s],
                  [s, c],
                ]}
              />
            )}
            <Hint>
              Drag a ring to change an angle.
              {widening > 1 && ` The angles are small, and are drawn ×${formatReal(widening, 1)}.`}
            </Hint>
          </Aside>
        </>
      )}
    </SmallSteps>
  );
}

function ComplexFusion({ inside }: { inside: FusionInside }): ReactNode {
  const { row, left, leavesPhases, passedPhase } = inside;
  const [twist, setTwist] = useState<number>();
  const right = { ...inside.right, s: multiply(inside.right.s, polar(1, twist ?? 0)) };
  const terms = termsOfSine(left, right);
  const size = abs(terms[0]) + abs(terms[1]) || 1;
  const [first, second] = terms.map((term) => scale(term, 1 / size));
  const bearing = Math.atan2(second[1], second[0]);
  const product = composed(left, right);
  const captions = [
    `Both act on ${rowPair(row)}, with the angles $α$ and $β$. As in sin($α$ + $β$) = sin $α$ cos $β$ + cos $α$ sin $β$, the new sine has two terms, but here they are complex.${passedPhase ? PASSED : ''}`,
    `The terms add as arrows. The angles would add if both pointed the same way, and subtract if they were opposed.${leavesPhases ? ' The run keeps the new sine’s phase apart.' : ''}`,
  ];
  return (
    <SmallSteps captions={captions} invitation="Add them" onReset={twist !== undefined && (() => setTwist(undefined))}>
      {(step, glide) => {
        const tail = scale(first, glide);
        return (
          <>
            <Plane label="The two terms of the new sine" radius={1} across="real" up="imaginary">
              <Ring radius={abs(second)} centre={tail} />
              <Arrow to={first} tone="accent" />
              <Arrow from={tail} to={add(tail, second)} tone="second" />
              {step > 0 && <Arrow to={add(first, second)} tone="good" />}
              <Dial
                label="The phase of the second term"
                centre={tail}
                radius={abs(second)}
                angle={bearing}
                tone="second"
                onTurn={(to) => setTwist((twist ?? 0) + to - bearing)}
              />
            </Plane>
            <Aside>
              <Reading name="sin $α$ cos $β$" tone="accent">
                {formatScalar(terms[0], 2)}
              </Reading>
              <Reading name="cos $α$ sin $β$" tone="second">
                {formatScalar(terms[1], 2)}
              </Reading>
              <Reading name="New sine" tone="good">
                {formatScalar(product.s, 2)}
              </Reading>
              <Reading name="Angles">
                {degrees(openingOf(left))} and {degrees(openingOf(right))} give {degrees(openingOf(product))}
              </Reading>
              <Hint>Drag the ring to change a phase.</Hint>
            </Aside>
          </>
        );
      }}
    </SmallSteps>
  );
}

/** Two rotations of one plane are one rotation. */
export function FusionPicture({ inside }: { inside: FusionInside }): ReactNode {
  return [inside.left, inside.right].every(isRealRotation) ? (
    <RealFusion {...{ inside }} />
  ) : (
    <ComplexFusion {...{ inside }} />
  );
}
