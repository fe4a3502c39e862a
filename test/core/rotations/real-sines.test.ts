import { expect, test } from 'vitest';
import { fuseReal, passPhases, sinkPhases, turnoversLeftward } from '../../../src/core/rotations/real-sines.ts';
import { conj, EPS, times } from '../../support/complex.ts';
import { diag, distance, multiply } from '../../support/dense.ts';
import { generator } from '../../support/random.ts';
import { packRotations, rotationIn } from '../../support/storage.ts';

const random = generator(5);
const SINES = [0, 5e-324, 1e-295, -1e-170, 1e-145, 1e-17, -0.6, 0.8, 1, -1];
const pack = (...sines) =>
  packRotations(...sines.map((s) => [times(random.phase(), [Math.sqrt(1 - s * s), 0]), [s, 0]]));
const pairs = SINES.flatMap((a) => SINES.map((b) => [a, b]));
const phasesIn = (d) => diag(Array.from({ length: d.length / 2 }, (_, i) => [d[2 * i], d[2 * i + 1]]));

function turnoverError(chain, misfit, [outer, inner]) {
  const before = multiply(
    rotationIn(chain, 0, 3, outer),
    rotationIn(chain, 1, 3, inner),
    rotationIn(misfit, 0, 3, outer),
  );
  turnoversLeftward(misfit, 0, 1, chain, 0, 1);
  const after = multiply(
    rotationIn(misfit, 0, 3, inner),
    rotationIn(chain, 0, 3, outer),
    rotationIn(chain, 1, 3, inner),
  );
  return distance(before, after);
}

test.each([[[0, 1]], [[1, 0]]])(
  'a turnover on rows %j keeps the product, and that of the sines to full accuracy',
  (rows) => {
    for (const [s1, s2] of pairs) {
      for (const s3 of SINES) {
        const chain = pack(s1, s2);
        expect(turnoverError(chain, pack(s3), rows), `${[s1, s2, s3]}`).toBeLessThan(8 * EPS);
        if (Math.abs(s1 * s2) > 1e-280) expect((chain[2] * chain[6]) / (s1 * s2)).toBeCloseTo(1, 14);
      }
    }
  },
);

test('a turnover survives a misfit that cancels the first rotation', () => {
  for (const [s1, s2] of pairs) {
    const chain = pack(s1, s2);
    chain.set([Math.sqrt(1 - s2 * s2), 0], 4);
    const inverse = Float64Array.of(chain[0], -chain[1], -s1, 0);
    expect(turnoverError(chain, inverse, [0, 1]), `${[s1, s2]}`).toBeLessThan(8 * EPS);
  }
});

test('a fusion leaves a real sine and two phases', () => {
  for (const sines of pairs) {
    const [g, phase] = [pack(...sines), new Float64Array(2)];
    const before = multiply(rotationIn(g, 0), rotationIn(g, 1));
    fuseReal(g, 0, g, 0, g, 1, phase);
    expect(distance(before, multiply(rotationIn(g, 0), diag([[...phase], conj([...phase])])))).toBeLessThan(4 * EPS);
    expect(g[3]).toBe(0);
  }
});

test('a rotation passes a diagonal of phases', () => {
  const [g, d] = [pack(0.6), Float64Array.of(...random.phase(), ...random.phase())];
  const before = multiply(phasesIn(d), rotationIn(g, 0));
  passPhases(g, 0, 1, d, 0);
  expect(distance(before, multiply(rotationIn(g, 0), phasesIn(d)))).toBeLessThan(4 * EPS);
});

test('phases sink as far as the first zero sine', () => {
  const [chain, phase] = [pack(0.6, 0.8, 0, 0.5, 0), random.phase()];
  const d = Float64Array.from(Array.from({ length: 5 }, random.phase).flat());
  const links = () => [0, 1, 2, 3].map((row) => rotationIn(chain, row, 5, row));
  const before = multiply(...links().toSpliced(1, 0, diag([phase, conj(phase), 1, 1, 1])), phasesIn(d));
  expect(sinkPhases(chain, d, 0, Float64Array.from(phase))).toBe(2);
  expect(distance(before, multiply(...links(), phasesIn(d)))).toBeLessThan(8 * EPS);
});
