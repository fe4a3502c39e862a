import type { Pair } from '../../../../core/analysis/check/compare.ts';
import type { Convention } from '../../../../core/analysis/check/log.ts';
import { abs } from '../../../../core/numeric/complex.ts';
import { formatReal } from '../../../../core/numeric/format.ts';
import { counted } from '../../../../viewer/wording.ts';
import type { LogReport } from '../../../../viewer/worker/logs.ts';

export const CONVENTION_NAMES: Record<Convention, string> = {
  plain: 'G itself',
  adjoint: 'the adjoint of G',
  transpose: 'the transpose of G',
  conjugate: 'the conjugate of G',
};

function causeOf({ kind, sweep, ours, theirs, tolerance }: Pair): string {
  if (kind === 'product') return 'The similarities of the whole sweep differ.';
  if (kind === 'matrix') {
    return sweep === 0 ? 'The starting matrices differ: start from ours.' : 'The matrices after the sweep differ.';
  }
  if (!ours) return 'Your sweep has more rotations than ours.';
  if (!theirs) return 'Your sweep has fewer rotations than ours.';
  if (ours.row !== theirs.row) return `Your rotation is on row ${theirs.row + 1}, and ours on row ${ours.row + 1}.`;
  if (Math.abs(Math.hypot(abs(theirs.c), abs(theirs.s)) - 1) > tolerance) {
    return 'Your |c|² + |s|² is not 1. If the log has fewer than 17 digits, print more or raise the tolerance.';
  }
  return Math.hypot(abs(ours.s) - abs(theirs.s), abs(ours.c) - abs(theirs.c)) <= tolerance
    ? 'The sizes of c and s agree, so look for a wrong sign, a missing conjugate or a phase that was not logged.'
    : 'The rotations have different angles.';
}

export function headlineOf({ difference, undetermined, compared }: LogReport): string {
  if (difference)
    return `First difference: step ${difference.frame + 1}, in sweep ${difference.sweep}, at line ${difference.line} of your log.`;
  if (compared === 0) return 'Nothing could be compared.';
  return undetermined ? 'No difference was found, but not every step can be judged.' : 'No difference beyond phases.';
}

export function remarksOn(report: LogReport): string[] {
  const { difference, blocks, undetermined, sweeps, otherShift, compared } = report;
  const remarks: (string | false | undefined)[] = [
    difference &&
      `${causeOf(difference)} The gap is ${formatReal(difference.gap, 2)}, and the tolerance ${formatReal(difference.tolerance, 2)}.`,
    !difference &&
      compared > 0 &&
      `Comparisons: ${compared}. The largest gap is ${formatReal(report.largestGap, 2)}, and the tolerance rose to ${formatReal(report.largestTolerance, 2)}.`,
    blocks &&
      `Your sweep works on rows ${blocks.theirs.first + 1}–${blocks.theirs.last + 1}, and ours on ${blocks.ours.first + 1}–${blocks.ours.last + 1}. If your deflation test differs, force or forbid that split under Intervene and check again.`,
    report.followedSplits > 0 &&
      'Where an entry was as small as rounding errors, your chase split earlier or later than ours, and we followed it.',
    difference?.sweep === 1 && 'If your chase did not start from our starting matrix, that alone explains it.',
    undetermined &&
      `At step ${undetermined.frame + 1}, in sweep ${undetermined.sweep}, rounding errors alone change this run so much that agreement there proves nothing. The same holds wherever the table says “unsure”.`,
    otherShift !== undefined &&
      otherShift <= (difference?.sweep ?? otherShift) &&
      `In sweep ${otherShift} this method could not use your shifts as they are.`,
    !difference && report.cutOff && `Your log stops in the middle of sweep ${sweeps.theirs}.`,
    !difference &&
      sweeps.theirs < sweeps.ours &&
      (report.settled
        ? `Your log ends after ${counted(sweeps.theirs, 'sweep')}, when only rounding errors are left. Our deflation test takes ${sweeps.ours - sweeps.theirs} more to accept that.`
        : `Your log is shorter: ${counted(sweeps.theirs, 'sweep')} against our ${sweeps.ours}.`),
    !difference &&
      sweeps.theirs > sweeps.ours &&
      `Your log is longer: ours ${report.converged ? 'converged' : 'stopped'} after ${counted(sweeps.ours, 'sweep')}, and your other ${sweeps.theirs - sweeps.ours} were not compared.`,
    report.convention && `Your c and s were read as ${CONVENTION_NAMES[report.convention]}, where A becomes Gᴴ A G.`,
  ];
  return remarks.filter((remark) => typeof remark === 'string');
}
