import { complexAt, isZero } from '../../numeric/complex.ts';
import { type Composite, type Excerpt, excerptOf, isTold, type SmallStep } from '../../trace/composite.ts';
import { subscript } from '../../trace/phrases.ts';
import type { At } from './picture.ts';
import { copyIterate } from './state.ts';
import { updateGenerators } from './update.ts';

/** Runs the update again on a copy, and tells of each part as it goes. */
export function updateSteps({ state: live, shift: sweepShift }: At): Composite | undefined {
  if (!live.beforeUpdate || !sweepShift) return undefined;
  const shift = sweepShift.value;
  const { factored, unfactored } = live.beforeUpdate;
  const state = { ...live, ...copyIterate(factored), nextW: live.nextW.slice() };
  const { a, b, d, g, zeta, z, t, w, v1, v2, nextW, active } = state;
  const strips = (vectors: Record<string, Float64Array>, row = 0, changed?: number[] | 'all'): Excerpt[] =>
    Object.entries(vectors).map(([name, x]) => {
      const length = [b, g, zeta, t].includes(x) ? active - 1 : active;
      return excerptOf(name, active, row, (i) => [0, i < length ? complexAt(x, i) : []], changed);
    });
  const steps: SmallStep[] = [
    {
      text: '$R$ has the diagonal $d$ and the superdiagonal $g$, and the rest of it follows from $ζ$, $w$, $U$ and $V$. The strips $z$, $t$ and $w$ still belong to the old $A⁻ᴴ$.',
      excerpts: strips({ d, g, ζ: zeta, z, t, w }),
    },
  ];
  let rightSide = z;
  updateGenerators(state, unfactored && copyIterate(unfactored), shift, {
    prepared() {
      rightSide = z.slice();
      steps.push({
        text: isZero(shift)
          ? 'Without a shift, the new $w$ is just the cosines of $Q$. So is the right-hand side $f$ of a triangular system with $Rᴴ$, whose solution is the new $z$.'
          : 'The new $w$ is the old one times the conjugate of $R$, rescaled. The old $z$, scaled the other way, is the right-hand side $f$ of a triangular system with $Rᴴ$.',
        excerpts: strips({ w: nextW, f: rightSide }, 0, 'all'),
      });
    },
    solved(row, sums) {
      if (!isTold(row, active)) return;
      const i = subscript(row);
      steps.push({
        text:
          row === 0
            ? 'Forward substitution begins: the new $z₁$ is $f₁$ divided by the conjugate of $d₁$.'
            : `$z${i}$ is $f${i}$, less what the rows above give, over the conjugate of $d${i}$. Three running sums stand for those rows, so each row costs the same.`,
        row,
        readings: sums.map((sum, k) => [['$φ$ =', '$γ₁$ =', '$γ₂$ ='][k], sum]),
        excerpts: [
          ...strips({ f: rightSide, d }, row),
          excerptOf('z', active, row, (k) => [0, k <= row ? complexAt(z, k) : []], [row]),
        ],
      });
    },
    recombined() {
      steps.push({
        text: 'The diagonal $a$ and the subdiagonal $b$ of $RQ$ + $μI$ come from $d$, $g$ and the rotations, which also turn $v₁$ and $v₂$.',
        excerpts: strips({ a, b, 'v₁': v1, 'v₂': v2 }, 0, 'all'),
      });
    },
  });
  steps.push({
    text: unfactored
      ? `Method ${live.input.options.update} finds the last column and the first row of the new $A⁻ᴴ$. They give $z$ and $w$, and $t$ stays 1.`
      : 'These are the generators of the new $A⁻ᴴ$. The strip $t$ holds the sines of $Q$, which keeps their tiny products out of $z$ and $w$.',
    excerpts: strips({ z, t, w }, 0, 'all'),
  });
  return { kind: 'composite', steps };
}
