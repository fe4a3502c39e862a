import { memo, type ReactNode, use, useEffect, useReducer, useRef } from 'react';
import { useArea } from './marks.tsx';
import styles from './Plot.module.css';
import { PaperContext } from './paper.ts';

/** A square grid, row by row from the top. */
export interface Pixels {
  size: number;
  /** CSS colours, which may use the theme's variables. */
  palette: { fill: string }[];
  /** Places in the palette. */
  swatches: Uint8Array | Uint16Array;
}

/** The red, green, blue and alpha bytes that CSS colours have inside `host`. */
export function resolveColours(colours: string[], host: Element): Uint8ClampedArray {
  const context = new OffscreenCanvas(colours.length, 1).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser gave no canvas to draw on.');
  // A probe for each colour, so that the styles are computed once for all.
  const probes = colours.map((color) => {
    const probe = host.appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'g'));
    probe.style.color = color;
    return probe;
  });
  for (const [k, probe] of probes.entries()) {
    context.fillStyle = getComputedStyle(probe).color;
    context.fillRect(k, 0, 1, 1);
  }
  for (const probe of probes) probe.remove();
  return context.getImageData(0, 0, colours.length, 1).data;
}

const painted = new WeakMap<Element, Pixels>();

/** What a raster's image shows, as the address of a PNG. */
export function imageAddress(image: SVGElement): string {
  const pixels = painted.get(image);
  if (!pixels || !image.ownerSVGElement) return '';
  const { size, palette, swatches } = pixels;
  const fills = palette.map(({ fill }) => fill);
  const colours = new Uint32Array(resolveColours(fills, image.ownerSVGElement).buffer);
  const data = new Uint8ClampedArray(new Uint32Array(swatches).map((swatch) => colours[swatch]).buffer);
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
  canvas.getContext('2d', { willReadFrequently: true })?.putImageData(new ImageData(data, size), 0, 0);
  return canvas.toDataURL();
}

/** The cells as one path for each colour, in which each run of equal cells is a line. */
function Runs({ size, palette, swatches }: Pixels): ReactNode {
  const { x, y } = useArea();
  const paths = palette.map(() => '');
  for (let cell = 0, first = 0; cell < swatches.length; cell++) {
    if ((cell + 1) % size > 0 && swatches[cell + 1] === swatches[cell]) continue;
    paths[swatches[cell]] += `M${first % size} ${Math.floor(cell / size)}h${cell + 1 - first}`;
    first = cell + 1;
  }
  const scale = `${(x.ends[1] - x.ends[0]) / size} ${(y.ends[0] - y.ends[1]) / size}`;
  return (
    <g transform={`translate(${x.ends[0]} ${y.ends[1]}) scale(${scale}) translate(0 0.5)`} shapeRendering="crispEdges">
      {[...paths.entries()].map(([k, d]) => d && <path key={k} d={d} fill="none" stroke={palette[k].fill} />)}
    </g>
  );
}

/** Fills a plot's domain with more cells than shapes could draw quickly. */
export const Raster = memo(function Raster({ pixels }: { pixels: Pixels }): ReactNode {
  const { x, y } = useArea();
  const ref = useRef<SVGImageElement>(null);
  const [theme, noteTheme] = useReducer((changes) => changes + 1, 0);
  // biome-ignore lint/correctness/useExhaustiveDependencies: an image does not follow the theme by itself
  useEffect(() => {
    if (!ref.current) return;
    painted.set(ref.current, pixels);
    ref.current.setAttribute('href', imageAddress(ref.current));
  }, [pixels, theme]);
  const place = { x: x.ends[0], y: y.ends[1], width: x.ends[1] - x.ends[0], height: y.ends[0] - y.ends[1] };
  // With more cells than pixels, sharp scaling would drop whole rows.
  const style = { imageRendering: pixels.size > place.width ? 'auto' : 'pixelated' } as const;
  return (
    <>
      {use(PaperContext) ? (
        <Runs {...pixels} />
      ) : (
        <image
          ref={ref}
          className={styles.raster}
          onTransitionEnd={noteTheme}
          {...place}
          style={style}
          preserveAspectRatio="none"
        />
      )}
      <rect {...place} fill="none" stroke="var(--line)" />
    </>
  );
});
