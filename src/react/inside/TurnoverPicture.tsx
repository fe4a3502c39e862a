import { type ReactNode, useMemo, useState } from 'react';
import { routeOf, type Shows, type Vector, whatToShow } from '../../core/analysis/inside/routes.ts';
import { type Remainder, remaindersOf, type TurnoverInside } from '../../core/analysis/inside/turnover.ts';
import { formatReal } from '../../core/numeric/format.ts';
import { angleOf, isRealRotation, openingOf } from '../../core/rotations/single.ts';
import { position, rowPair } from '../../core/trace/phrases.ts';
import { keepFocus } from '../parts/keep-focus.ts';
import { bestView } from './camera.ts';
import { withoutHalfTurns } from './half-turns.ts';
import { Aside, Hint, Reading } from './parts/Aside.tsx';
import { degrees } from './parts/numbers.ts';
import { Plane } from './parts/Plane.tsx';
import { SmallMatrix } from './parts/SmallMatrix.tsx';
import { SmallSteps } from './parts/SmallSteps.tsx';
import { Sphere } from './Sphere.tsx';

function openingCaption({ before, after }: TurnoverInside, shows: Shows): string {
  if (shows === 'entries')
    return 'Three turns about two axes make one turn of space. So do three others, with the axes in the other order.';
  return [...before, ...after].every(isRealRotation)
    ? 'Three turns about two axes equal three with the axes in the other order. Here they do little but flip signs, so the sphere and the angles leave the signs out.'
    : 'Complex rotations move a vector with three complex entries. The sphere shows only their moduli; the phases, which it hides, end together too.';
}

function captionsOf(inside: TurnoverInside, shows: Shows, remainders: Remainder[]): string[] {
  const rows = inside.after.map(({ offset }) => rowPair(inside.row + offset));
  const cleared = remainders.map(({ cleared: [i, j] = [0, 0] }) => position(inside.row + i, inside.row + j));
  return [
    openingCaption(inside, shows),
    `A rotation on ${rows[0]} is taken off the left, chosen to clear entry ${cleared[1]} of the product. The green point walks that turn back.`,
    `One on ${rows[1]} clears entry ${cleared[2]}. Every row and column has length 1, so the corner is 1 and its row is cleared for free.`,
    `What was left is itself a rotation, on ${rows[2]}. Taking it off leaves the identity, so the three new ones have the old product.`,
  ];
}

/** Two products of three rotations that are equal: as routes on a sphere, and as a matrix that is taken apart. */
export function TurnoverPicture({ inside: stored }: { inside: TurnoverInside }): ReactNode {
  const inside = useMemo(() => {
    const [before, after] = [stored.before, stored.after].map((turns) => withoutHalfTurns(turns) ?? turns);
    return { ...stored, before, after };
  }, [stored]);
  const isSimplified = inside.before !== stored.before || inside.after !== stored.after;
  const shows = whatToShow(inside);
  const view = useMemo(() => bestView(inside, shows), [inside, shows]);
  const remainders = useMemo(() => remaindersOf(inside), [inside]);
  const [moved, setMoved] = useState<Vector>();
  const [isWhole, setWhole] = useState(false);
  const camera = isWhole ? { ...view.camera, zoom: 1 } : view.camera;
  const stretch = isWhole ? undefined : view.stretch;
  const [before, after] = [inside.before, inside.after].map((turns) => routeOf(turns, moved ?? view.start, shows));
  const [oldAngles, newAngles] = [inside.before, inside.after].map((turns) =>
    turns.map((turn) => degrees(shows === 'entries' ? angleOf(turn) : openingOf(turn))).join(', '),
  );
  const move = (start: Vector): void => setMoved(shows === 'moduli' ? (start.map(Math.abs) as Vector) : start);
  const toggleZoom = (): void => {
    setMoved(undefined);
    setWhole(!isWhole);
  };
  return (
    <SmallSteps captions={captionsOf(inside, shows, remainders)} invitation="Find the new three, zero by zero">
      {(step, glide) => {
        const { rows, zeros, cleared } = remainders[step];
        const isZero = (i: number, j: number): boolean => zeros.some(([p, q]) => p === i && q === j);
        return (
          <>
            <Plane label="Both routes on the sphere" radius={1} bare>
              <Sphere {...{ camera, stretch, before, after }} row={inside.row} undone={glide} onMove={move} />
            </Plane>
            <Aside>
              <SmallMatrix
                label={step === 0 ? `The product, rows ${inside.row + 1}–${inside.row + 3}` : 'What is left of it'}
                rows={rows.map((values, i) => values.map((value, j) => (isZero(i, j) ? 0 : value)))}
                mark={(i, j) => (cleared?.[0] === i && cleared[1] === j ? 'good' : isZero(i, j) ? 'faint' : undefined)}
              />
              <Reading name="━ Before" tone="accent">
                {oldAngles}
              </Reading>
              <Reading name="╍ After" tone="second">
                {newAngles}
              </Reading>
              <Hint>
                {stretch || isSimplified ? 'Drag the start.' : 'Drag the start: both routes still end together.'}{' '}
                {isSimplified && 'Half turns are left out. '}
                {camera.zoom > 1 && `Zoom ×${formatReal(camera.zoom, 1)}. `}
                {stretch &&
                  `Changes in row ${inside.row + stretch.axis + 1} are magnified ×${formatReal(stretch.factor, 1)}. `}
                {(view.camera.zoom > 1 || view.stretch) && (
                  <button type="button" className="link" onMouseDown={keepFocus} onClick={toggleZoom}>
                    {isWhole ? 'Zoom in' : 'Zoom out'}
                  </button>
                )}
              </Hint>
            </Aside>
          </>
        );
      }}
    </SmallSteps>
  );
}
