export const TONES = {
  accent: 'var(--accent)',
  second: 'var(--second-accent)',
  good: 'var(--good)',
  ink: 'var(--ink)',
  muted: 'var(--muted)',
};

export type Tone = keyof typeof TONES;
