"""Times one NumPy routine on the problem given as JSON on standard input, and prints the list of times in seconds."""
import json
import sys
import time

import numpy as np

job = json.load(sys.stdin)
problem = job["problem"]


def array(values, dimensions):
    a = np.array(values, dtype=float)
    return a if a.ndim == dimensions else a[..., 0] + 1j * a[..., 1]


def semiseparable(c, s, v):
    n = len(v)
    a = np.zeros((n, n))
    for j in range(n):
        a[j:, j] = v[j] * np.append(c[j:], 1) * np.append(1, np.cumprod(s[j:]))
    return a + np.tril(a, -1).T


def block_companion(coefficients):
    top = -np.hstack([array(block, 2) for block in coefficients[1:]])
    size, order = top.shape
    return np.vstack([top, np.eye(order - size, order)])


def dense_routine(a):
    if np.array_equal(a, a.conj().T):
        return (np.linalg.eigh if job["vectors"] else np.linalg.eigvalsh), a
    return (np.linalg.eig if job["vectors"] else np.linalg.eigvals), a


# Forming the dense matrix is left out of NumPy's time.
routine, argument = {
    "matrix": lambda: dense_routine(array(problem["rows"], 2)),
    "polynomial": lambda: (np.roots, array(problem["coefficients"], 1)),
    "semiseparable": lambda: (np.linalg.eigvalsh, semiseparable(problem["c"], problem["s"], problem["v"])),
    "matrix-polynomial": lambda: (np.linalg.eigvals, block_companion(problem["coefficients"])),
}[problem["kind"]]()

times = []
for _ in range(job["repeats"]):
    start = time.perf_counter()
    routine(argument)
    times.append(time.perf_counter() - start)
print(json.dumps(times))
