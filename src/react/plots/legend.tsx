import type { ReactNode } from 'react';
import { type Look, Strokes } from './marks.tsx';
import { square } from './symbols.ts';
import { widthOf, wrapped } from './text.ts';

/** A text, with the mark that it explains. */
interface TextKey {
  text: string;
  look?: Look;
  /** Stands before the text, in bold and in the colour of the look. */
  name?: string;
  /** A text that changes from step to step has a row of its own, so that it never rewraps the others. */
  alone?: boolean;
}

/** A scale of colours, with labels spread evenly under it. */
interface RampKey {
  ramp: string[];
  labels: string[];
}

export type Key = TextKey | RampKey;
/** What is falsy is skipped. */
export type Keys = (Key | false | undefined)[];

export const swatch = (fill: string, colour = fill): Look => ({ colour, fill, shape: square, radius: 4.5, weight: 1 });

const FONT_SIZE = 11;
export const ROW_HEIGHT = 15;
const GAP = 10;
const RAMP_WIDTH = 136;
const LEAST_RAMP_WIDTH = 90;
const UPRIGHT_RAMP_ROWS = 5;

const sampleWidth = (look?: Look): number => (look?.line ? 24 : look?.shape ? 15 : 0);

/** A look, drawn in a box of 20 × 12 pixels if it has a line, and otherwise of 12 × 12. */
export function Sample({ look }: { look: Look }): ReactNode {
  // biome-ignore format: one short line
  return <Strokes look={look} lines={[[[1, 6], [19, 6]]]} markers={[[look.line ? 10 : 6, 6]]} />;
}

interface Item {
  width: number;
  rows: number;
  drawing: ReactNode;
}

function textItem({ text, look, name, alone }: TextKey, room: number): Item {
  const indent = sampleWidth(look);
  const lines = wrapped(name ? `${name} ${text}` : text, room - indent, FONT_SIZE);
  // The name may itself be wrapped.
  const namedIn = (k: number): string => {
    const before = lines.slice(0, k).reduce((length, line) => length + line.length + 1, 0);
    return lines[k].slice(0, Math.max(0, (name?.length ?? 0) - before));
  };
  const drawing = (
    <>
      {look && <Sample look={look} />}
      {[...lines.entries()].map(([k, line]) => (
        <text key={k} x={indent} y={10 + k * ROW_HEIGHT}>
          {namedIn(k) && (
            <tspan fontWeight={600} fill={look?.colour ?? 'var(--ink)'}>
              {namedIn(k)}
            </tspan>
          )}
          {line.slice(namedIn(k).length)}
        </text>
      ))}
    </>
  );
  const width = alone || lines.length > 1 ? room : indent + widthOf(lines[0] ?? '', FONT_SIZE);
  return { width, rows: lines.length, drawing };
}

/** For a legend too narrow for the labels to stand side by side. The scale rises. */
function uprightRampItem({ ramp, labels }: RampKey, room: number): Item {
  const length = UPRIGHT_RAMP_ROWS * ROW_HEIGHT - 6;
  const pitch = length / ramp.length;
  const drawing = (
    <g shapeRendering="crispEdges" fontSize={10} transform="translate(1 3)">
      {[...ramp.toReversed().entries()].map(([k, fill]) => (
        <rect key={k} y={k * pitch} width={9} height={pitch + 0.5} fill={fill} />
      ))}
      {labels.map((label, k) => (
        <text key={label} x={12} y={length - (k * (length - 8)) / (labels.length - 1)}>
          {label}
        </text>
      ))}
    </g>
  );
  return { width: room, rows: UPRIGHT_RAMP_ROWS, drawing };
}

function rampItem({ ramp, labels }: RampKey, room: number): Item {
  if (room < LEAST_RAMP_WIDTH) return uprightRampItem({ ramp, labels }, room);
  const width = Math.min(RAMP_WIDTH, room);
  const pitch = width / ramp.length;
  const drawing = (
    <g shapeRendering="crispEdges" fontSize={10}>
      {[...ramp.entries()].map(([k, fill]) => (
        <rect key={k} x={k * pitch} y={1} width={pitch + 0.5} height={10} fill={fill} />
      ))}
      {labels.map((label, k) => (
        <text
          key={label}
          x={(k * width) / (labels.length - 1)}
          y={23}
          textAnchor={k === 0 ? 'start' : k === labels.length - 1 ? 'end' : 'middle'}
        >
          {label}
        </text>
      ))}
    </g>
  );
  return { width, rows: 2, drawing };
}

/** Sets the keys side by side, in as many rows as they need. */
export function layOutLegend(keys: Keys, room: number): { rows: number; drawing: ReactNode } {
  let [left, top, rows] = [0, 0, 0];
  const placed = [...keys.entries()].map(([k, key]) => {
    if (!key) return null;
    const item = 'ramp' in key ? rampItem(key, room) : textItem(key, room);
    if (left > 0 && left + item.width > room) [left, top] = [0, rows];
    const transform = `translate(${left.toFixed(1)} ${top * ROW_HEIGHT})`;
    [left, rows] = [left + item.width + GAP, Math.max(rows, top + item.rows)];
    return (
      <g key={k} transform={transform}>
        {item.drawing}
      </g>
    );
  });
  const drawing = (
    <g fontSize={FONT_SIZE} data-testid="legend">
      {placed}
    </g>
  );
  return { rows, drawing };
}
