import { memo, type ReactNode } from 'react';
import { useArea } from '../plots/marks.tsx';
import { type Pixels, Raster } from '../plots/Raster.tsx';
import { widthOf } from '../plots/text.ts';

/** One way to paint a cell, in CSS colours. */
export interface Swatch {
  fill: string;
  ink?: string;
  outline?: string;
}

export interface Painting extends Pixels {
  palette: Swatch[];
  textAt(cell: number): string;
}

/** Beyond this order a cell is too small for a digit, and the grid is painted as an image. */
export const MAX_LABELLED_ORDER = 16;

/** Cells are placed by their coordinates. With a transform each, every frame of the page would sort them into layers. */
function LabelledCells({ size, palette, swatches, textAt }: Painting): ReactNode {
  const { x, y } = useArea();
  const pitch = (x.ends[1] - x.ends[0]) / size;
  const gap = pitch > 20 ? 2 : 1;
  const fontSize = Math.max(9, Math.min(13, Math.round(0.68 * pitch)));
  return (
    // biome-ignore lint/a11y/noAriaHiddenOnFocusable: a group of an SVG takes no focus
    <g fontSize={fontSize} fontWeight={500} textAnchor="middle" aria-hidden="true">
      {Array.from(swatches.keys(), (cell) => {
        const { fill, ink, outline } = palette[swatches[cell]];
        const [left, top] = [x.ends[0] + (cell % size) * pitch, y.ends[1] + Math.floor(cell / size) * pitch];
        const text = textAt(cell);
        return (
          <g key={cell}>
            <rect
              x={left + gap / 2}
              y={top + gap / 2}
              width={pitch - gap}
              height={pitch - gap}
              rx={1.5 * gap}
              fill={fill}
              stroke={outline}
            />
            {text && widthOf(text, fontSize) <= pitch + 1 && (
              <text x={left + pitch / 2} y={top + pitch / 2 + 0.36 * fontSize} fill={ink}>
                {text}
              </text>
            )}
          </g>
        );
      })}
    </g>
  );
}

export const Cells = memo(function Cells({ painting }: { painting: Painting }): ReactNode {
  return painting.size <= MAX_LABELLED_ORDER ? <LabelledCells {...painting} /> : <Raster pixels={painting} />;
});
