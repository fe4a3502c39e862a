import { escapeXml } from '../../diagram/export/svg-document.ts';
import { wrapped } from './text.ts';

const MARGIN = 16;
/** A small heatmap still leaves room for its title. */
const MIN_WIDTH = 220;
const LINE_HEIGHT = 17;
const FONTS = 'Inter, Helvetica Neue, Helvetica, Arial, DejaVu Sans, sans-serif';

const ONLY_FOR_THE_PAGE = / (?:class|role|tabindex|pointer-events|aria-[\w-]+|data-[\w-]+)="[^"]*"/g;
const PAINT = / (fill|stroke)="(?!none")([^"]+)"/g;

/** The red, green, blue and alpha bytes that CSS colours have in the light theme. */
export type ResolveColours = (colours: string[]) => ArrayLike<number>;

/** The tags and texts of the first element of some markup, less the elements marked `data-page-only`. */
function printedParts(markup: string): string[] {
  const kept: string[] = [];
  let [depth, hiddenFrom] = [0, Number.POSITIVE_INFINITY];
  for (const [part] of markup.matchAll(/<(?:[^>"]|"[^"]*")*>|[^<]+/g)) {
    const isTag = part.startsWith('<');
    if (isTag && part[1] !== '/') depth++;
    if (isTag && part.includes(' data-page-only=')) hiddenFrom = Math.min(hiddenFrom, depth);
    if (depth < hiddenFrom) kept.push(isTag ? part.replace(ONLY_FOR_THE_PAGE, '') : part);
    if (isTag && (part[1] === '/' || part.endsWith('/>'))) depth--;
    if (depth < hiddenFrom) hiddenFrom = Number.POSITIVE_INFINITY;
    if (depth === 0) break;
  }
  return kept;
}

/** Writes each colour in the one form that every reader of SVG knows. */
function withPlainColours(parts: string[], resolve: ResolveColours): string[] {
  const tags = parts.filter((part) => part.startsWith('<'));
  const colours = [...new Set(tags.flatMap((tag) => Array.from(tag.matchAll(PAINT), (match) => match[2])))];
  const bytes = resolve(colours);
  const plain = (_: string, name: string, colour: string): string =>
    ` ${name}="rgb(${[0, 1, 2].map((k) => bytes[4 * colours.indexOf(colour) + k]).join(',')})"`;
  return parts.map((part) => (part.startsWith('<') ? part.replace(PAINT, plain) : part));
}

/** A file that needs nothing else, of the plot whose SVG begins this markup, under its title and for white paper. */
export function plotFile(
  markup: string,
  title: string,
  footnote: string,
  resolve: ResolveColours,
): { svg: string; size: [width: number, height: number] } {
  const [opening, ...content] = printedParts(markup);
  const lengthOf = (name: string): number => Number(new RegExp(` ${name}="([^"]*)"`).exec(opening)?.[1]);
  const room = Math.max(MIN_WIDTH, lengthOf('width'));
  let top = MARGIN;
  const paragraph = (text: string, size: number, weight: number): string[] =>
    wrapped(text, room, size + 0.5).flatMap((line) => {
      top += LINE_HEIGHT;
      const tag = `<text x="${MARGIN}" y="${top - 6}" font-size="${size}" font-weight="${weight}" fill="var(--ink)">`;
      return [tag, escapeXml(line), '</text>'];
    });
  const heading = paragraph(title, 13, 600);
  const placed = opening.replace('<svg', `<svg x="${MARGIN}" y="${top + 4}" overflow="visible"`);
  top += lengthOf('height') + 8;
  const footing = paragraph(footnote, 11, 400);

  const [width, height] = [Math.ceil(room + 2 * MARGIN), Math.ceil(top + MARGIN / 2)];
  const sizes = `width="${width}" height="${height}"`;
  const body = withPlainColours([`<rect ${sizes} fill="white"/>`, ...heading, placed, ...content, ...footing], resolve);
  const root = `<svg xmlns="http://www.w3.org/2000/svg" ${sizes} viewBox="0 0 ${width} ${height}" font-family="${FONTS}">`;
  // XML has no way to write most control characters.
  const svg = `${root}<title>${escapeXml(title)}</title>${body.join('')}</svg>`.replace(/[\p{Cc}\uFFFE\uFFFF]/gu, ' ');
  return { svg: `${svg}\n`, size: [width, height] };
}
