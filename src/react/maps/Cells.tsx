import { memo, useEffect, useRef } from 'react';
import { useTheme } from './use-theme.ts';

/** One way to paint a cell, in CSS colours. */
export interface Swatch {
  fill: string;
  ink?: string;
  outline?: string;
}

/** A square grid, row by row. */
export interface Painting {
  size: number;
  palette: Swatch[];
  /** Places in the palette. */
  swatches: Uint8Array;
  textAt(cell: number): string;
}

/** Beyond this order a cell is too small for a digit, and the grid is painted on a canvas. */
export const MAX_LABELLED_ORDER = 16;

function SvgCells({ size, palette, swatches, textAt }: Painting) {
  const pitch = 180 / size;
  const gap = size <= 8 ? 2 : 1;
  const fontSize = Math.min(13, 0.68 * pitch);
  return (
    <svg viewBox="0 0 180 180" aria-hidden="true" fontSize={fontSize}>
      {Array.from(swatches.keys(), (cell) => {
        const { fill, ink, outline } = palette[swatches[cell]];
        return (
          <g key={cell} transform={`translate(${(cell % size) * pitch} ${Math.floor(cell / size) * pitch})`}>
            <rect
              x={gap / 2}
              y={gap / 2}
              width={pitch - gap}
              height={pitch - gap}
              rx={1.5 * gap}
              style={{ fill, stroke: outline }}
            />
            <text x={pitch / 2} y={pitch / 2} style={{ fill: ink }}>
              {textAt(cell)}
            </text>
          </g>
        );
      })}
    </svg>
  );
}

/** Has the browser resolve the variables in each colour, and reads it back as a pixel. */
function pixelsOf(palette: Swatch[], host: HTMLElement): Uint32Array | undefined {
  const context = new OffscreenCanvas(palette.length, 1).getContext('2d', { willReadFrequently: true });
  palette.forEach(({ fill }, k) => {
    host.style.color = fill;
    if (context) context.fillStyle = getComputedStyle(host).color;
    context?.fillRect(k, 0, 1, 1);
  });
  return context ? new Uint32Array(context.getImageData(0, 0, palette.length, 1).data.buffer) : undefined;
}

function CanvasCells({ size, palette, swatches }: Painting) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const colours = canvas.current && pixelsOf(palette, canvas.current);
    if (!colours) return;
    const pixels = new Uint32Array(swatches).map((swatch) => colours[swatch]);
    canvas.current?.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(pixels.buffer), size), 0, 0);
  }, [size, palette, swatches]);
  // With more cells than pixels, sharp scaling would drop whole rows.
  return (
    <canvas ref={canvas} width={size} height={size} style={{ imageRendering: size > 160 ? 'auto' : 'pixelated' }} />
  );
}

export const Cells = memo(function Cells({ painting }: { painting: Painting }) {
  const theme = useTheme();
  return painting.size <= MAX_LABELLED_ORDER ? <SvgCells {...painting} /> : <CanvasCells key={theme} {...painting} />;
});
