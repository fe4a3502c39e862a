import { type Complex, complexAt } from '../../numeric/complex.ts';
import { type Matrix, rowOf } from '../../numeric/matrix.ts';
import { type Composite, complexesOf, type Excerpt, excerptOf, isTold, type SmallStep } from '../../trace/composite.ts';
import type { At } from './picture.ts';
import { restored } from './restore.ts';
import { divideAndTruncate, truncate } from './variants.ts';
import { bandWidth, type WeightForm } from './weight-form.ts';

/** The diagonal and the weights of the rows that exist so far. */
function band(name: string, { diagonal, weights, u }: WeightForm, row: number, changed?: number[] | 'all'): Excerpt {
  const stored = (i: number): number[] => (weights[i] ? [...complexAt(diagonal, i), ...weights[i]] : []);
  return excerptOf(name, u.height, row, (i) => [i, stored(i).slice(0, 2 * (u.height - i))], changed);
}

const strip = (name: string, a: Matrix, row: number, changed?: number[], last = a.height): Excerpt =>
  excerptOf(name, a.height, row, (i) => [0, i > last ? [] : rowOf(a, i)], changed);

function unitarySteps(old: WeightForm, steps: SmallStep[]): WeightForm | undefined {
  const { height: size, width: rank } = old.u;
  const tell = (row: number, step: () => SmallStep): void => {
    if (isTold(row, size)) steps.push({ ...step(), row });
  };
  return restored(old, undefined, {
    gathered: (k, top) =>
      tell(k, () => ({
        text: `First $U$ is gathered upwards: rotations move all that is in it from row ${k + 1} down into ${rank === 1 ? 'one row' : `${rank} rows`}. They will also clear the lower part of $R$ − $UVᴴ$.`,
        excerpts: [excerptOf('U', size, k, (i) => [0, i < k ? rowOf(old.u, i) : (top[i - k] ?? [])], [k])],
      })),
    factored: (k, pivot, form) => {
      const readings: [string, Complex][] = [[`|$S$(${k + 1}, ${k + 1}) − 1| =`, [Math.abs(pivot - 1), 0]]];
      const excerpts = (): Excerpt[] => [band('W', form, k, [k]), strip('V', form.v, k, [k], form.weights.length - 1)];
      if (!form.weights[k]) {
        const text = `In row ${k + 1}, the triangle $S$ is too far from the identity. Dropping it would change $R$, so the old form is kept.`;
        steps.push({ text, row: k, readings, excerpts: excerpts() });
        return;
      }
      tell(k, () => ({
        text: `Row ${k + 1} of $R$ − $UVᴴ$ = $WS$ is found, with $W$ unitary. The triangle $S$ is $I$ but for rounding, and is divided out of $V$. $W$ needs a band of only ${rank}.`,
        readings,
        excerpts: excerpts(),
      }));
    },
    added: (stage, k, term, x, form) =>
      tell(k, () => {
        const v = rank === 1 ? '$Vᴴ$' : `row ${term + 1} of $Vᴴ$`;
        const text =
          stage === 'rotated'
            ? `To add $UVᴴ$ back, the column rotations of row ${k + 1} are applied to ${v}. It is then in the same coordinates as that row's weights.`
            : `One more rotation compresses the last two entries of ${v} into one. Times entry (${k + 1}, ${term + 1}) of $U$, it is added to the weights of row ${k + 1}.`;
        const carried = { name: 'Vᴴ', first: k + 1, values: complexesOf(x).slice(0, size - 1 - k) };
        const changed = stage === 'added' ? [k] : [];
        return { text, excerpts: [{ ...band('W + UVᴴ', form, k, changed), carried }, strip('U', form.u, k)] };
      }),
  });
}

function truncationSteps(variant: typeof truncate, old: WeightForm, steps: SmallStep[]): WeightForm {
  const { height: size, width: rank } = old.u;
  return variant(old, (row, dropped, form) => {
    if (!isTold(row, size)) return;
    steps.push({
      text: `The block of ${variant === truncate ? '$R$' : '$RS⁻¹$'} right of column ${row + 1}, down to row ${row + 1}, is rotated until its weakest direction lies in one column. That column is dropped, which leaves rank ${2 * rank} at most.`,
      row,
      readings: [['Dropped', [dropped, 0]]],
      excerpts: [band('R', form, row, [row])],
    });
  });
}

/** Runs the restoration of R again, and tells of each row as it goes. */
export function restorationSteps({ state: { unrestored: old, input } }: At): Composite | undefined {
  if (!old) return undefined;
  const { restoration = 'unitary' } = input.options;
  const whole = (form: WeightForm, changed?: 'all'): Excerpt[] => [
    band('R', form, 0, changed),
    strip('U', form.u, 0),
    strip('V', form.v, 0),
  ];
  const steps: SmallStep[] = [
    {
      text: `Each row of $R$ stores its diagonal entry and a band of weights, here ${bandWidth(old)} wide. Since $R$ − $UVᴴ$ is unitary, ${2 * old.u.width} are always enough.`,
      excerpts: whole(old),
    },
  ];
  const form =
    restoration === 'unitary'
      ? unitarySteps(old, steps)
      : truncationSteps(restoration === 'truncate' ? truncate : divideAndTruncate, old, steps);
  if (form) steps.push({ text: `This is $R$ again, in a band ${bandWidth(form)} wide.`, excerpts: whole(form, 'all') });
  return { kind: 'composite', steps };
}
