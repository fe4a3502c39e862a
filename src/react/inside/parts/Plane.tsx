import { scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import { polar } from '../../../core/numeric/complex.ts';
import { Handle } from '../../plots/Handle.tsx';
import { type Area, AreaContext, useArea } from '../../plots/marks.tsx';
import type { Point } from '../../plots/symbols.ts';
import { widthOf } from '../../plots/text.ts';
import { useSize } from '../../plots/use-size.ts';
import { degrees } from './numbers.ts';
import styles from './parts.module.css';
import { TONES, type Tone } from './tones.ts';

interface PlaneProps {
  label: string;
  /** A circle of this radius about the origin fits. */
  radius: number;
  /** The names of the axes. */
  across?: string;
  up?: string;
  /** Without axes. */
  bare?: boolean;
  children: ReactNode;
}

const MARGIN = 13;
const FONT_SIZE = 11;

/** A plane with equal units and its origin in the middle. It takes the same marks as a plot. */
export function Plane({ label, radius, across, up, bare, children }: PlaneProps): ReactNode {
  const [ref, { width, height }] = useSize();
  const reach = Math.min(width, height) / 2 - (bare ? 4 : MARGIN);
  const scale = (from: number, to: number): Area['x'] =>
    Object.assign(scaleLinear([-(radius || 1), radius || 1], [from, to]), { ends: [from, to] as Point });
  const [x, y] = [scale(width / 2 - reach, width / 2 + reach), scale(height / 2 + reach, height / 2 - reach)];
  const half = reach + MARGIN;
  return (
    <div ref={ref} className={styles.plane}>
      {reach > 0 && (
        // biome-ignore lint/a11y/useSemanticElements: SVG has no figure
        <svg role="figure" aria-label={label} {...{ width, height }} fontSize={FONT_SIZE}>
          {!bare && (
            <g transform={`translate(${width / 2} ${height / 2})`} fill="var(--muted)" fontSize={10}>
              <path d={`M${-half} 0H${half}M0 ${-half}V${half}`} stroke="var(--control)" />
              <text x={half} y={13} textAnchor="end">
                {across}
              </text>
              <text x={4} y={9 - half}>
                {up}
              </text>
            </g>
          )}
          <AreaContext value={{ x, y, width, height }}>{children}</AreaContext>
        </svg>
      )}
    </div>
  );
}

/** Text beside a point, on the side given by an angle, and within the plane. */
export function Label(props: { at: Point; towards: number; gap?: number; tone?: Tone; text: string }): ReactNode {
  const { at, towards, gap = 4, tone = 'ink', text } = props;
  const { x, y, width, height } = useArea();
  const half = widthOf(text, FONT_SIZE) / 2;
  const left = Math.max(half, Math.min(width - half, x(at[0]) + (gap + half) * Math.cos(towards)));
  const top = Math.max(6, Math.min(height - 6, y(at[1]) - (gap + 5) * Math.sin(towards)));
  return (
    <text x={left} y={top + 4} textAnchor="middle" fill={TONES[tone]} className={styles.label}>
      {text}
    </text>
  );
}

interface ArrowProps {
  to: Point;
  from?: Point;
  tone?: Tone;
  label?: string;
  /** Where something was, or will be. */
  faint?: boolean;
}

export function Arrow({ to, from = [0, 0], tone = 'ink', label, faint }: ArrowProps): ReactNode {
  const { x, y } = useArea();
  const [across, up] = [x(to[0]) - x(from[0]), y(from[1]) - y(to[1])];
  const [length, angle] = [Math.hypot(across, up), Math.atan2(up, across)];
  if (!Number.isFinite(length)) return null;
  const head = Math.min(8, length);
  return (
    <>
      <g
        transform={`translate(${x(from[0])} ${y(from[1])}) rotate(${(-angle * 180) / Math.PI})`}
        opacity={faint ? 0.45 : undefined}
      >
        <path
          d={`M0 0H${length - 0.8 * head}`}
          stroke={TONES[tone]}
          strokeWidth={faint || tone === 'muted' ? 1.25 : 2.25}
          strokeDasharray={faint ? '3 3' : undefined}
        />
        <path d={`M${length} 0l${-head} ${0.42 * head}v${-0.84 * head}z`} fill={TONES[tone]} />
      </g>
      {label && <Label at={to} towards={angle} tone={tone} text={label} />}
    </>
  );
}

/** An angle, as a wedge about the origin. */
export function Arc(props: { radius: number; from: number; by: number; tone?: Tone }): ReactNode {
  const { radius, from, by, tone = 'accent' } = props;
  const { x, y } = useArea();
  const rim = Array.from({ length: 41 }, (_, k) => polar(radius, from + (by * k) / 40))
    .map(([u, v]) => `${x(u).toFixed(1)} ${y(v).toFixed(1)}`)
    .join('L');
  return (
    <>
      <path d={`M${x(0)} ${y(0)}L${rim}z`} fill={TONES[tone]} opacity={0.12} />
      <path d={`M${rim}`} fill="none" stroke={TONES[tone]} strokeWidth={1.5} />
    </>
  );
}

export function Ring({ radius, centre = [0, 0] }: { radius: number; centre?: Point }): ReactNode {
  const { x, y } = useArea();
  return <circle cx={x(centre[0])} cy={y(centre[1])} r={x(radius) - x(0)} fill="none" stroke="var(--line)" />;
}

interface DialProps {
  label: string;
  radius: number;
  angle: number;
  centre?: Point;
  tone?: Tone;
  onTurn(angle: number): void;
}

const KEY_ANGLE = Math.PI / 60;

/** A handle that is held to a circle. The keys Up and Left turn it anticlockwise. */
export function Dial({ label, radius, angle, centre = [0, 0], tone = 'ink', onTurn }: DialProps): ReactNode {
  const [across, up] = polar(radius, angle);
  return (
    <Handle
      at={[centre[0] + across, centre[1] + up]}
      label={label}
      valueText={degrees(angle)}
      colour={TONES[tone]}
      onMove={([u, v]) => onTurn(Math.atan2(v - centre[1], u - centre[0]))}
      onStep={([right, upwards]) => onTurn(angle + KEY_ANGLE * (upwards - right))}
    />
  );
}
