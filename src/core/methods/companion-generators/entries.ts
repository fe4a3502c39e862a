import { type Complex, complexAt, multiply, subtract } from '../../numeric/complex.ts';
import { entry } from '../../numeric/matrix.ts';
import { type Iterate, plusLowRank } from './state.ts';

/** A factorization of A − μI under way: the rows above `pivot` are those of R. */
export interface Stage {
  pivot: number;
  shift: Complex;
}

/** Reads A, or what a factorization has made of A − μI so far. The iterate must not change meanwhile. */
export function entriesOf(iterate: Iterate, stage?: Stage): (i: number, j: number) => Complex {
  const { a, b, z, t, w, d, g, zeta, active, dropped } = iterate;
  const { pivot = -1, shift = [0, 0] } = stage ?? {};
  const products = new Map<number, Complex[]>();

  /** What multiplies wⱼ in row i. */
  function rowFactor(i: number, j: number): Complex {
    const row = products.get(i) ?? [
      i < pivot ? complexAt(zeta, i) : multiply(complexAt(i === pivot ? zeta : z, i), complexAt(t, i)),
    ];
    products.set(i, row);
    while (row.length < j - i) row.push(multiply(row[row.length - 1], complexAt(t, i + row.length)));
    return row[j - i - 1];
  }

  return (i, j) => {
    if (j < i) return j === i - 1 && i > pivot ? complexAt(b, j) : [0, 0];
    if (j === i) return i <= pivot ? complexAt(d, i) : subtract(complexAt(a, i), shift);
    if (j >= active) return dropped ? entry(dropped, i, j) : plusLowRank(iterate, [0, 0], i, j);
    if (j === i + 1 && i < pivot) return complexAt(g, i);
    return plusLowRank(iterate, multiply(rowFactor(i, j), complexAt(w, j)), i, j);
  };
}
