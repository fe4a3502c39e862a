import { describe, expect, it } from 'vitest';
import { decodeLink, encodeLink } from '../../src/formats/link.ts';
import { loadSource } from '../../src/formats/load-source.ts';

const state = {
  spec: {
    source: { text: '[1 −2i; 3 4] % é' },
    options: { method: 'qh', shift: { fixed: [0.1, -1 / 3] }, diagonal: { entries: [1, 2] } },
  },
  step: 17,
  reference: 'qr-vee',
  marks: 'numbers',
};

describe('a link', () => {
  it('gives back all that went in', () => {
    expect(decodeLink(encodeLink(state))).toEqual(state);
  });

  it('keeps the rank and norm of an example, and loads with them', () => {
    const source = { example: 'block-cmv', size: 9, seed: 4, rank: 3, norm: 2.5e9 };
    const { spec } = decodeLink(encodeLink({ spec: { source, options: {} } }));
    expect(spec.source).toEqual(source);
    const { y } = loadSource(spec.source);
    expect([y.length, y[0].length]).toEqual([9, 3]);
    expect(Math.hypot(...y.flat(2)) / 2.5e9).toBeCloseTo(1, 13);
  });

  it('of version 1 opens', () => {
    expect(
      decodeLink(
        '#v=1&step=17&rival=qr-vee&numbers=1&run=XcpBCsIwEEbhq4Qf3MXStK7iUUIWxUzNgCbajFAo2bv2Fp7Dm3gSyda3fHwbSn4sJ4LdILQKLJxR3-dr4KMa1cGrnfq8UTXyTTin0uCVJOYAi3uERok8S9szrxRgXd8Zve-78S9fNQJP55ymS-OUZGEqsM7owddafw',
      ),
    ).toEqual(state);
  });

  it('is refused wherever it is cut short', () => {
    const hash = encodeLink(state);
    for (let length = 1; length < hash.length - 2; length++) {
      expect(() => decodeLink(hash.slice(0, length))).toThrow(expect.objectContaining({ name: 'InputError' }));
    }
  });

  it('from a later version says so', () => {
    expect(() => decodeLink(encodeLink(state).replace('v=1', 'v=7'))).toThrow(/version 7/);
  });

  it('with an unknown option names it', () => {
    expect(() => decodeLink(encodeLink({ spec: { ...state.spec, options: { speed: 3 } } }))).toThrow(/"speed"/);
  });
});
