import { imageAddress, resolveColours } from '../../../react/plots/Raster.tsx';
import { wrapped } from '../../../react/plots/text.ts';
import type { Picture } from './raster.ts';

const MARGIN = 16;
/** A small heatmap still leaves room for its title. */
const MIN_WIDTH = 220;
const LINE_HEIGHT = 17;
const FONTS = 'Inter, "Helvetica Neue", Helvetica, Arial, sans-serif';
const ONLY_FOR_THE_PAGE = /^(class|role|tabindex|pointer-events|aria-.*|data-.*)$/;

function element(name: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): Element {
  const made = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  made.append(...children);
  return made;
}

/** Writes each colour in the one form that every reader of SVG knows. */
function printColours(root: Element, plot: SVGSVGElement): void {
  const paints = [...root.querySelectorAll('*')]
    .flatMap((node) => [...node.attributes])
    .filter(({ name, value }) => (name === 'fill' || name === 'stroke') && value !== 'none');
  const colours = [...new Set(paints.map(({ value }) => value))];
  const bytes = resolveColours(colours, plot);
  for (const paint of paints) {
    const at = 4 * colours.indexOf(paint.value);
    paint.value = `rgb(${bytes.subarray(at, at + 3).join(',')})`;
  }
}

function serialize(plot: SVGSVGElement, title: string, footnote: string): Picture {
  const copy = plot.cloneNode(true) as SVGSVGElement;
  const images = plot.querySelectorAll('image');
  for (const [k, image] of copy.querySelectorAll('image').entries()) {
    image.setAttribute('href', imageAddress(images[k]));
  }
  for (const node of copy.querySelectorAll('[data-page-only]')) node.remove();
  for (const node of [copy, ...copy.querySelectorAll('*')]) {
    for (const name of node.getAttributeNames()) if (ONLY_FOR_THE_PAGE.test(name)) node.removeAttribute(name);
  }

  const room = Math.max(MIN_WIDTH, plot.width.baseVal.value);
  let top = MARGIN;
  const paragraph = (text: string, size: number, weight: number): Element[] =>
    wrapped(text, room, size + 0.5).map((line) => {
      top += LINE_HEIGHT;
      return element(
        'text',
        { x: MARGIN, y: top - 6, 'font-size': size, 'font-weight': weight, fill: 'var(--ink)' },
        line,
      );
    });
  const heading = paragraph(title, 13, 600);
  for (const [name, value] of Object.entries({ x: MARGIN, y: top + 4, overflow: 'visible' })) {
    copy.setAttribute(name, String(value));
  }
  top += plot.height.baseVal.value + 8;
  const footing = paragraph(footnote, 11, 400);

  const [width, height] = [Math.ceil(room + 2 * MARGIN), Math.ceil(top + MARGIN / 2)];
  const root = element(
    'svg',
    { width, height, viewBox: `0 0 ${width} ${height}`, 'font-family': FONTS },
    ...[element('title', {}, title), element('rect', { width, height, fill: 'white' }), ...heading, copy, ...footing],
  );
  printColours(root, plot);
  // XML has no way to write most control characters.
  const svg = `${new XMLSerializer().serializeToString(root).replace(/[\p{Cc}\uFFFE\uFFFF]/gu, ' ')}\n`;
  return { svg, size: [width, height] };
}

/** The plot as it stands, under its title and for white paper, in a file that needs nothing else. */
export function plotSvg(plot: SVGSVGElement, title: string, footnote = ''): Picture {
  const { dataset } = document.documentElement;
  const { theme } = dataset;
  // The page has its own theme back before anything is painted.
  dataset.theme = 'light';
  try {
    return serialize(plot, title, footnote);
  } finally {
    if (theme === undefined) delete dataset.theme;
    else dataset.theme = theme;
  }
}
