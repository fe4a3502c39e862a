import { type ReactNode, useState } from 'react';
import { inTurnedAxes, type SimilarityInside } from '../../core/analysis/inside/similarity.ts';
import { add, type Complex, multiply, polar, subtract } from '../../core/numeric/complex.ts';
import { formatScalar } from '../../core/numeric/format.ts';
import { angleOf, isRealRotation, rotationBy } from '../../core/rotations/single.ts';
import { rowPair } from '../../core/trace/phrases.ts';
import { Series } from '../plots/marks.tsx';
import type { Point } from '../plots/symbols.ts';
import { Aside, Hint, Reading } from './parts/Aside.tsx';
import { wrapped } from './parts/numbers.ts';
import { Arc, Arrow, Dial, Plane, Ring } from './parts/Plane.tsx';
import { SmallMatrix } from './parts/SmallMatrix.tsx';
import { SmallSteps } from './parts/SmallSteps.tsx';

function Block({ label, block }: { label: string; block: Complex[][] }): ReactNode {
  const [[a, b], [c, d]] = block;
  return (
    <>
      <SmallMatrix label={label} rows={block} />
      <Reading name="Trace">{formatScalar(add(a, d), 3)}</Reading>
      <Reading name="Determinant">{formatScalar(subtract(multiply(a, d), multiply(b, c)), 3)}</Reading>
    </>
  );
}

function TurningAxes({ inside: { row, turn, block } }: { inside: SimilarityInside }): ReactNode {
  const [byHand, setByHand] = useState<number>();
  const [[a, b], [c, d]] = block.map((values) => values.map(([re]) => re));
  const size = Math.hypot(a, b, c, d) || 1;
  const image = ([u, v]: Point): Point => [(a * u + b * v) / size, (c * u + d * v) / size];
  const ellipse = Array.from({ length: 61 }, (_, k) => image(polar(1, (k * Math.PI) / 30)));
  const captions = [
    `The block of the matrix in ${rowPair(row)} and those columns maps the circle to this ellipse. Its columns are the images of the two axes.`,
    'A similarity turns the axes and leaves the map alone. The entries change, but the ellipse stays, and so do the eigenvalues of the whole matrix.',
  ];
  return (
    <SmallSteps
      captions={captions}
      invitation="Turn the axes"
      onReset={byHand !== undefined && (() => setByHand(undefined))}
    >
      {(_, glide) => {
        const angle = byHand ?? glide * angleOf(turn);
        const axes = [polar(1, angle), polar(1, angle + Math.PI / 2)];
        return (
          <>
            <Plane label="The same map in turned axes" radius={1}>
              <Ring radius={1} />
              <Series points={[ellipse]} look={{ colour: 'var(--second-accent)', line: 'solid' }} />
              <Arc radius={0.3} from={0} by={angle} />
              {[0, 1].map((k) => (
                <g key={k}>
                  <Arrow to={axes[k]} tone="accent" />
                  <Arrow to={image(axes[k])} tone="second" label={`${row + k + 1}`} />
                </g>
              ))}
              <Dial
                label="The first axis"
                radius={1}
                angle={angle}
                tone="accent"
                onTurn={(to) => setByHand(wrapped(to))}
              />
            </Plane>
            <Aside>
              <Block label="The block in these axes" block={inTurnedAxes(block, rotationBy(angle))} />
              <Hint>Drag the ring to turn the axes. The ellipse is scaled to fit.</Hint>
            </Aside>
          </>
        );
      }}
    </SmallSteps>
  );
}

/** A similarity is the same map in other axes. */
export function SimilarityPicture({ inside }: { inside: SimilarityInside }): ReactNode {
  const { row, turn, block } = inside;
  if (isRealRotation(turn) && block.flat().every(([, im]) => im === 0)) return <TurningAxes inside={inside} />;
  const caption = `A similarity writes the same map in other axes. The block in ${rowPair(row)} and those columns gets new entries, but keeps its trace and determinant, as the whole matrix keeps its eigenvalues.`;
  return (
    <SmallSteps captions={[caption]}>
      {() => (
        <>
          <Aside>
            <Block label="Before" block={block} />
          </Aside>
          <Aside>
            <Block label="After" block={inTurnedAxes(block, turn)} />
          </Aside>
        </>
      )}
    </SmallSteps>
  );
}
