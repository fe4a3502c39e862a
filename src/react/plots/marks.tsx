import { createContext, memo, type ReactNode, useContext } from 'react';
import type { Scale } from './axis.ts';
import { circle, diamond, type Point, type Shape, square, thin, triangle } from './symbols.ts';

// Marks are painted by their attributes and never by a style sheet, so that a plot can be saved as it stands.

/** The rectangle inside the axes, whose top left corner is pixel (0, 0). */
export interface Area {
  x: Scale;
  y: Scale;
  width: number;
  height: number;
}

export const AreaContext = createContext<Area | undefined>(undefined);

export function useArea(): Area {
  const area = useContext(AreaContext);
  if (!area) throw new Error('A mark must be inside a Plot.');
  return area;
}

const DASHES = { solid: undefined, dashed: '4 3', dotted: '1 4' };

/** How a series is drawn, in the plot and in its legend: as a line, as markers, or as both. */
export interface Look {
  colour: string;
  line?: keyof typeof DASHES;
  shape?: Shape;
  radius?: number;
  /** Of a marker. By default it is that of the background. */
  fill?: string;
  /** The width of the strokes. */
  weight?: number;
  opacity?: number;
}

/** Series that share a plot differ in shape as well as in colour. */
export const SERIES = [
  { colour: 'var(--accent)', shape: circle },
  { colour: 'var(--second-accent)', shape: square },
  { colour: 'var(--good)', shape: triangle },
  { colour: 'light-dark(#7b3fb0, #c9a0f5)', shape: diamond },
] satisfies Look[];

/** A variable of the theme, thinned with the colour of a card. */
export const tint = (colour: string, percent: number): string =>
  `color-mix(in srgb, var(${colour}) ${percent.toFixed(0)}%, var(--card))`;

const inTenths = (point: Point): number[] => point.map((pixel) => Math.round(10 * pixel) / 10);

/** A lone point is closed, so that a round cap still shows it. */
export const pathOf = (points: Point[]): string =>
  points.length > 0 ? `M${points.map(inTenths).join('L')}${points.length === 1 ? 'Z' : ''}` : '';

/** Lines and markers at given pixels. */
export function Strokes(props: { look: Look; lines: Point[][]; markers: Point[]; name?: string }): ReactNode {
  const { look, lines, markers, name } = props;
  const { colour, line, shape, radius = 3, fill = 'var(--card)', weight = 1.25, opacity } = look;
  return (
    <g stroke={colour} strokeWidth={weight} strokeLinejoin="round" opacity={opacity} data-series={name}>
      {line && (
        <path
          d={lines.map((points) => pathOf(points)).join('')}
          fill="none"
          strokeDasharray={DASHES[line]}
          strokeLinecap={line === 'dotted' ? 'round' : undefined}
        />
      )}
      {shape && <path d={markers.map((point) => shape(point, radius)).join('')} fill={fill} strokeLinecap="round" />}
    </g>
  );
}

/** The pixels that a marker on a line needs, and how far apart markers are put where they have less. */
const [MARKER_PITCH, SPARSE_PITCH] = [7, 40];

interface SeriesProps {
  /** Lists of values, each of which is one line if the look has lines. Memoize long ones. */
  points: Point[][];
  look: Look;
  name?: string;
}

/** Points that are not finite are left out, and so are those that would hide behind others. */
export const Series = memo(function Series({ points, look, name }: SeriesProps): ReactNode {
  const { x, y } = useArea();
  const placed = points.map((list) =>
    list.map(([u, v]): Point => [x(u), y(v)]).filter((pixel) => pixel.every(Number.isFinite)),
  );
  const all = look.shape ? placed.flat() : [];
  const pitch = Math.abs(x.ends[1] - x.ends[0]) / all.length;
  const stride = look.line && pitch < MARKER_PITCH ? Math.ceil(SPARSE_PITCH / pitch) : 1;
  const markers = thin(
    all.filter((_, k) => k % stride === 0),
    (look.radius ?? 3) * 0.8,
  );
  const lines = look.line ? placed.map((list) => (list.length > 200 ? thin(list, 0.5) : list)) : [];
  return <Strokes {...{ look, lines, markers, name }} />;
});
