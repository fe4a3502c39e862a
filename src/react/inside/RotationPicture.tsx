import { type ReactNode, useState } from 'react';
import {
  type RotationInside,
  type SplitRotation,
  splitRotation,
  withPhases,
} from '../../core/analysis/inside/rotation.ts';
import { abs, type Complex, polar } from '../../core/numeric/complex.ts';
import { formatReal } from '../../core/numeric/format.ts';
import { angleOf, isRealRotation, lengthOfPair, type Pair, rotationBy, turned } from '../../core/rotations/single.ts';
import type { Point } from '../plots/symbols.ts';
import { Aside, Hint, Reading } from './parts/Aside.tsx';
import { degrees, wrapped } from './parts/numbers.ts';
import { Arc, Arrow, Dial, Plane, Ring } from './parts/Plane.tsx';
import { SmallMatrix } from './parts/SmallMatrix.tsx';
import { SmallSteps } from './parts/SmallSteps.tsx';

const NO_PHASES: Pair = [polar(1, 0), polar(1, 0)];
const argument = ([re, im]: Complex): number => Math.atan2(im, re);

function wordsOf({ mixes, row, name, pairs, lead }: RotationInside) {
  const [line, other] = mixes === 'rows' ? ['row', 'column'] : ['column', 'row'];
  const at = pairs[lead].index + 1;
  return {
    other,
    axes: [`${line} ${row + 1}`, `${line} ${row + 2}`],
    leadName: `${other} ${at}`,
    lines: `${mixes} ${row + 1}–${row + 2}${name ? ` of $${name}$` : ''}`,
    entry: (k: number): string => (mixes === 'rows' ? `(${row + k + 1}, ${at})` : `(${at}, ${row + k + 1})`),
  };
}

function captionsOf(inside: RotationInside, isReal: boolean, angle: number): string[] {
  const { zero, twoSided, purpose } = inside;
  const { other, leadName, lines, entry } = wordsOf(inside);
  const turn = degrees(angle);
  const outcome = !zero
    ? `Every arrow turns by the same ${turn}, and keeps its length.`
    : zero.is === 'cleared'
      ? `A turn of ${turn} lays the arrow on an axis, so entry ${entry(zero.entry)} is zero. The other ${other}s turn along.`
      : `A turn of ${turn} lifts the arrow off its axis, so entry ${entry(zero.entry)} is filled. The other ${other}s turn along.`;
  const end = `${outcome}${twoSided ? ' The two columns are then mixed in the same way.' : ''}`;
  if (isReal)
    return [
      purpose
        ? `${purpose} Each arrow is a ${other}’s two entries in ${lines}.`
        : `Each ${other} has two entries in ${lines}. They are the coordinates of an arrow in the plane.`,
      end,
    ];
  return [
    purpose
      ? `${purpose} The arrows are the two complex entries of ${leadName} in ${lines}.`
      : `The two entries of ${leadName} in ${lines} are complex. Each has a length and a phase, which is its direction here.`,
    `First, each of the two ${inside.mixes} is multiplied by a phase. No length changes${zero ? ', and this pair becomes real' : ''}.`,
    `What is left is a real turn. The arrows are the real parts of each ${other}’s pair; the imaginary parts turn alike.`,
    `${end} A last phase for each gives the entries shown.`,
  ];
}

function Entries({ inside, pairs, done }: { inside: RotationInside; pairs: Pair[]; done: boolean }): ReactNode {
  const { lead, zero, mixes } = inside;
  const { other } = wordsOf(inside);
  const byRows = mixes === 'rows';
  const mark = (k: number, pair: number) =>
    pair !== lead ? undefined : done && zero?.is === 'cleared' && k === zero.entry ? 'good' : 'accent';
  return (
    <SmallMatrix
      label={`In ${other}${pairs.length > 1 ? 's' : ''} ${inside.pairs.map(({ index }) => index + 1).join(', ')}`}
      rows={byRows ? [0, 1].map((k) => pairs.map((pair) => pair[k])) : pairs}
      mark={(i, j) => (byRows ? mark(i, j) : mark(j, i))}
    />
  );
}

function Phases({ inside, split, share }: { inside: RotationInside; split: SplitRotation; share: number }): ReactNode {
  const { entry } = wordsOf(inside);
  const angles = split.first.map((phase) => share * argument(phase));
  const pairs = inside.pairs.map(({ before }) => withPhases([polar(1, angles[0]), polar(1, angles[1])], before));
  const { before } = inside.pairs[inside.lead];
  const size = Math.max(...before.map(abs));
  const tones = ['accent', 'second'] as const;
  return (
    <>
      <Plane label="The two entries in the complex plane" radius={1} across="real" up="imaginary">
        <Ring radius={1} />
        {tones.map((tone, k) => {
          const [length, from] = [abs(before[k]) / size, argument(before[k])];
          return (
            <g key={tone}>
              <Arc radius={length * (0.6 - 0.15 * k)} from={from} by={angles[k]} tone={tone} />
              {share > 0 && <Arrow to={polar(length, from)} tone={tone} faint />}
              <Arrow to={polar(length, from + angles[k])} tone={tone} />
            </g>
          );
        })}
      </Plane>
      <Aside>
        <Entries inside={inside} pairs={pairs} done={false} />
        {tones.map((tone, k) => (
          <Reading key={tone} name={`Entry ${entry(k)}`} tone={tone}>
            length {formatReal(abs(before[k]), 3)}
            {abs(before[k]) > 0 && `, phase ${degrees(Number(argument(pairs[inside.lead][k]).toFixed(12)))}`}
          </Reading>
        ))}
      </Aside>
    </>
  );
}

interface TurningProps {
  inside: RotationInside;
  split: SplitRotation;
  angle: number;
  onTurn(angle: number): void;
}

/** The arrow that the step is about is magnified if it is shorter than this share of the longest. */
const LEAST_LEAD = 0.35;

function Turning({ inside, split, angle, onTurn }: TurningProps): ReactNode {
  const { lead } = inside;
  const { axes, leadName, other } = wordsOf(inside);
  const starts = inside.pairs.map(({ before }) => withPhases(split.first, before));
  const pairs = starts.map((pair) => turned(rotationBy(angle), pair));
  const lengths = starts.map(([a, b]) => Math.hypot(a[0], b[0]));
  const longest = Math.max(...lengths);
  const share = lengths[lead] / longest;
  const magnified = share < LEAST_LEAD ? Number((0.65 / share).toPrecision(1)) : 1;
  const radius = Number.isFinite(magnified) ? share * magnified : 0.65;
  const tip = ([a, b]: Pair): Point => [a[0] / longest, b[0] / longest];
  const from = Math.atan2(starts[lead][1][0], starts[lead][0][0]);
  const done = angle === split.angle;
  return (
    <>
      <Plane label={`The pair of each ${other} as an arrow`} radius={1} across={axes[0]} up={axes[1]}>
        <Ring radius={radius} />
        <Arc radius={0.45 * radius} from={from} by={angle} />
        <Arrow to={polar(radius, from + (done ? 0 : split.angle))} tone="accent" faint />
        {inside.pairs.map(
          ({ index }, k) => k !== lead && <Arrow key={index} to={tip(pairs[k])} tone="muted" label={`${index + 1}`} />,
        )}
        <Arrow to={polar(radius - 0.06, from + angle)} tone="accent" />
        <Dial
          label={`The arrow of ${leadName}`}
          {...{ radius, angle: from + angle }}
          tone="accent"
          onTurn={(to) => onTurn(wrapped(to - from))}
        />
      </Plane>
      <Aside>
        <Entries inside={inside} pairs={done ? inside.pairs.map(({ after }) => after) : pairs} done={done} />
        <Reading name="Turned by">
          {degrees(angle)}
          {!done && ` of ${degrees(split.angle)}`}
        </Reading>
        <Reading name="Length of the arrow" tone="accent">
          <span data-reading>{formatReal(lengthOfPair(pairs[lead]), 3)}</span>
        </Reading>
        <Hint>
          Drag the ring to turn them by hand.
          {magnified > 1 && ` The orange arrow is magnified ×${formatReal(magnified, 1)}.`}
        </Hint>
      </Aside>
    </>
  );
}

/** A rotation turns the pair of entries in every column, or every row, by one angle. */
export function RotationPicture({ inside }: { inside: RotationInside }): ReactNode {
  const { turn, pairs, lead, zero } = inside;
  const [byHand, setByHand] = useState<number>();
  const isReal = isRealRotation(turn) && pairs.every(({ before: [a, b] }) => a[1] === 0 && b[1] === 0);
  const split = isReal
    ? { first: NO_PHASES, angle: angleOf(turn), last: NO_PHASES }
    : splitRotation(turn, pairs[lead].before);
  const turnsFrom = isReal ? 0 : 2;
  return (
    <SmallSteps
      captions={captionsOf(inside, isReal, split.angle)}
      invitation={!isReal ? 'Turn the phases' : zero?.is === 'cleared' ? 'Turn it onto the axis' : 'Turn the arrows'}
      onReset={byHand !== undefined && (() => setByHand(undefined))}
    >
      {(step, glide) =>
        step < turnsFrom ? (
          <Phases {...{ inside, split }} share={Math.min(1, glide)} />
        ) : (
          <Turning
            {...{ inside, split }}
            angle={byHand ?? split.angle * Math.max(0, glide - turnsFrom)}
            onTurn={setByHand}
          />
        )
      }
    </SmallSteps>
  );
}
