import { applyPalette, GIFEncoder, quantize } from 'gifenc';
import { stillsOf } from '../../../diagram/export/animation.ts';
import type { Panel } from '../../../diagram/export/figure.ts';
import { pixelSize, svgDocument } from '../../../diagram/export/svg-document.ts';
import type { Drawing } from '../../../diagram/shapes.ts';

/** Browsers refuse larger canvases. */
const MAX_PIXELS = 16e6;
const MAX_SIDE = 16_000;

/** An SVG document, and its width and height in pixels. */
export interface Picture {
  svg: string;
  size: [number, number];
}

export const pictureOf = (drawing: Drawing): Picture => ({
  svg: svgDocument(drawing, ''),
  size: pixelSize(drawing.bounds),
});

async function rasterize(
  { svg, size: [width, height] }: Picture,
  wantedZoom: number,
): Promise<CanvasRenderingContext2D> {
  const zoom = Math.min(wantedZoom, Math.sqrt(MAX_PIXELS / (width * height)), MAX_SIDE / Math.max(width, height));
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.floor(width * zoom),
    height: Math.floor(height * zoom),
  });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser gave no canvas to draw on.');
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return context;
}

export async function pngOf(picture: Picture): Promise<Blob> {
  const { canvas } = await rasterize(picture, 3);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('The browser could not make a PNG.')))),
  );
}

const GIF_WIDTH = 1100;
const STILLS_PER_GLIDE = 8;

/** Slide programs play a GIF, but not an animated SVG. */
export async function gifOf(panels: Panel[], cues: boolean, signal: AbortSignal): Promise<Blob> {
  const gif = GIFEncoder();
  for (const { drawing, seconds } of stillsOf(panels, STILLS_PER_GLIDE, cues)) {
    signal.throwIfAborted();
    const context = await rasterize(pictureOf(drawing), GIF_WIDTH / pixelSize(drawing.bounds)[0]);
    const { data, width, height } = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
    const palette = quantize(data, 64);
    gif.writeFrame(applyPalette(data, palette), width, height, { palette, delay: 1000 * seconds });
  }
  gif.finish();
  return new Blob([gif.bytes()], { type: 'image/gif' });
}
