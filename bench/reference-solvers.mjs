import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { PROBLEMS } from './problems.mjs';

const NUMPY_JOB = fileURLToPath(new URL('numpy-job.py', import.meta.url));

// These two pin OpenBLAS to an old kernel, which would flatter us.
const { OPENBLAS_CORETYPE: _coreType, OPENBLAS_L2_SIZE: _cacheSize, ...inherited } = process.env;
const ONE_THREAD = { ...inherited, OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1', MKL_NUM_THREADS: '1' };

/** Undefined if no Python here has NumPy. */
export function numpyTimes(family, order, repeats, vectors = false) {
  const python = [process.env.PYTHON, '/usr/bin/python3', 'python3', 'python'].find(
    (name) => name && spawnSync(name, ['-c', 'import numpy']).status === 0,
  );
  if (!python) return undefined;
  const input = JSON.stringify({ problem: PROBLEMS[family].build(order), repeats, vectors });
  const { stdout, stderr, status } = spawnSync(python, [NUMPY_JOB], { input, env: ONE_THREAD, encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** It has no way to leave the eigenvectors out. */
export function mlMatrixTimes(family, order, repeats) {
  const { rows } = PROBLEMS[family].build(order);
  return Array.from({ length: repeats }, () => {
    const start = performance.now();
    new EigenvalueDecomposition(new Matrix(rows));
    return (performance.now() - start) / 1000;
  });
}
