import type { Complex } from '../numeric/complex.ts';
import { type Matrix, rowOf, transpose, zeros } from '../numeric/matrix.ts';
import { type QuasiTriangular, quasiTriangularEigenvector } from '../numeric/quasi-triangular.ts';
import { asReal, imagesOfRows, type RealMatrix, realEntry, realRow, realZeros } from '../numeric/real-matrix.ts';
import type { Guards } from '../numeric/triangular.ts';
import type { SchurDecomposition } from '../run/decomposition.ts';

function realSchurForm({ t, splits, eigenvalues }: SchurDecomposition): QuasiTriangular | undefined {
  const pairs = new Map([...eigenvalues].filter(([row]) => splits[row] === 0));
  const real = [...pairs.values()].every(([, im]) => im !== 0) ? asReal(t) : undefined;
  return real && { ...real, pairs };
}

/** Whether T has only zeros above its diagonal, as it has for a symmetric matrix. */
function isDiagonal({ data, width }: Matrix): boolean {
  for (let i = 0; i < width; i++) {
    for (let at = 2 * (i * width + i + 1); at < 2 * (i + 1) * width; at++) if (data[at] !== 0) return false;
  }
  return true;
}

/** The eigenvectors of T, one to a row. The two rows of a pair hold the real and imaginary parts of its first vector. */
function packedVectors(t: QuasiTriangular, guardsFor: (value: Complex) => Guards): RealMatrix {
  const packed = realZeros(t.size);
  for (let k = 0; k < t.size; k += t.pairs.has(k) ? 2 : 1) {
    const [pair, re] = [t.pairs.get(k), realRow(packed, k)];
    if (pair) quasiTriangularEigenvector(t, k, guardsFor(pair), re, realRow(packed, k + 1));
    else quasiTriangularEigenvector(t, k, guardsFor([realEntry(t, k, k), 0]), re, new Float64Array(t.size));
  }
  return packed;
}

/** `schurVectors` in real arithmetic, which gives a pair exactly conjugate vectors. Undefined if that cannot serve. */
export function realSchurVectors(
  decomposition: SchurDecomposition,
  guardsFor: (value: Complex) => Guards,
): Matrix | undefined {
  if (isDiagonal(decomposition.t)) return transpose(decomposition.p);
  const t = realSchurForm(decomposition);
  const p = t && asReal(decomposition.p);
  if (!p) return undefined;
  const { size, pairs } = t;
  const parts = imagesOfRows(p, packedVectors(t, guardsFor).values, size);
  const vectors = zeros(size);
  for (let k = 0; k < size; k++) {
    const [vector, sign] = [rowOf(vectors, k), Number(pairs.has(k)) - Number(pairs.has(k - 1))];
    const start = (sign < 0 ? k - 1 : k) * size;
    for (let j = 0; j < size; j++) {
      vector[2 * j] = parts[start + j];
      if (sign !== 0) vector[2 * j + 1] = sign * parts[start + size + j];
    }
  }
  return vectors;
}
