import { memo, type ReactNode } from 'react';
import { type Axis, type Interval, ticksOf, titleOf } from './axis.ts';
import type { Area } from './marks.tsx';
import { LINE_HEIGHT, widthOf, wrapped } from './text.ts';

/** The room around a plot's area, and what is written there. */
export interface Margins {
  top: number;
  right: number;
  bottom: number;
  left: number;
  heading: string[];
  footing: string[];
  /** Whether the names along the bottom are too long to lie flat. */
  upright: boolean;
  /** Whether the columns are numbered above the area, as those of a matrix are. */
  above: boolean;
}

const TICK_ROW = 15;
/** Holds the longer numbers of a zoomed plot, and keeps plots that stand above each other in line. */
const LEAST_LEFT = 42;

const ticksUp = (y: Axis, ends: Interval, height: number) =>
  ticksOf({ pitch: 38, ...y }, ends, height, () => LINE_HEIGHT);
const rounded = (pixel: number): string => pixel.toFixed(1);
const widest = (texts: string[]): number => Math.max(0, ...texts.map((text) => widthOf(text)));

/** For a plot that is `width` wide in all, and whose area is about `areaHeight` high. */
export function marginsOf(x: Axis, y: Axis, width: number, areaHeight: number, above: boolean): Margins {
  const numbers = ticksUp(y, [areaHeight, 0], areaHeight).map(({ text }) => text);
  const left = Math.ceil(Math.max(above ? 20 : LEAST_LEFT, widest(numbers) + 6));
  const right = above ? 2 : 10;
  const heading = wrapped(titleOf(y), width);
  const footing = wrapped(titleOf(x), width - left - right);
  const longest = widest(x.names ?? []);
  const upright = (longest + 6) * (x.names?.length ?? 0) > width - left - right;
  const top = heading.length * LINE_HEIGHT + (above ? TICK_ROW : 8);
  const bottom = Math.ceil(above ? 0 : upright ? longest + 8 : TICK_ROW) + footing.length * LINE_HEIGHT + 3;
  return { top, right, bottom, left, heading, footing, upright, above };
}

interface AxesProps {
  x: Axis;
  y: Axis;
  area: Area;
  margins: Margins;
}

/** The frame, the ticks, the grid and the labels, around the area's origin. */
export const Axes = memo(function Axes({ x, y, area, margins }: AxesProps): ReactNode {
  const { width, height } = area;
  const { heading, footing, upright, above } = margins;
  const across = ticksOf(x, area.x.ends, width, (text) => (upright ? LINE_HEIGHT - 2 : widthOf(text) + 3));
  const strokeOf = ({ grid }: Axis, text: string) => (grid && text !== '0' ? 'var(--grid)' : 'var(--control)');
  const footingTop = height + margins.bottom - 4 - (footing.length - 1) * LINE_HEIGHT;
  return (
    // biome-ignore lint/a11y/noAriaHiddenOnFocusable: a group of an SVG takes no focus
    <g aria-hidden="true" data-testid="axes">
      {[...heading.entries()].map(([k, text]) => (
        <text key={k} x={-margins.left} y={9 - margins.top + k * LINE_HEIGHT}>
          {text}
        </text>
      ))}
      {[...ticksUp(y, area.y.ends, height).entries()].map(([k, { at, text }]) => (
        <g key={k}>
          {!above && (
            <line x1={-3} x2={y.grid ? width : 0} y1={rounded(at)} y2={rounded(at)} stroke={strokeOf(y, text)} />
          )}
          <text x={-5} y={rounded(at + 3.5)} textAnchor="end">
            {text}
          </text>
        </g>
      ))}
      {[...across.entries()].map(([k, { at, text }]) => (
        <g key={k}>
          {!above && (
            <line
              x1={rounded(at)}
              x2={rounded(at)}
              y1={x.grid ? 0 : height}
              y2={height + 3}
              stroke={strokeOf(x, text)}
            />
          )}
          <text
            {...(upright
              ? { transform: `translate(${rounded(at + 3)} ${height + 6}) rotate(-90)` }
              : { x: rounded(at), y: above ? -4 : height + 13 })}
            textAnchor={upright ? 'end' : 'middle'}
          >
            {text}
          </text>
        </g>
      ))}
      {!above && <rect width={width} height={height} rx={2} fill="none" stroke="var(--line)" />}
      {[...footing.entries()].map(([k, text]) => (
        <text key={k} x={width / 2} y={footingTop + k * LINE_HEIGHT} textAnchor="middle">
          {text}
        </text>
      ))}
    </g>
  );
});
