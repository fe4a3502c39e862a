import type { Box } from '../scene.ts';
import type { Drawing, Shape } from '../shapes.ts';
import { type SvgStyle, svgElement, toUnits, viewBoxOf } from '../svg.ts';
import { flatten } from './figure.ts';
import { PRINT_COLOURS } from './palette.ts';

const PRINT: SvgStyle = {
  colour: (tone) => `#${PRINT_COLOURS[tone]}`,
  fonts: {
    label: 'Inter, Helvetica, Arial, DejaVu Sans, sans-serif',
    math: 'STIX Two Text, Times New Roman, DejaVu Serif, serif',
  },
};

/** Text stays text. Control characters cannot stand in XML at all. */
export const escapeXml = (text: string): string =>
  text.replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`).replace(/\p{Cc}/gu, ' ');

export function shapeMarkup(shape: Shape): string {
  const { tag, attributes, text } = svgElement(shape, PRINT);
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const list = given
    .map(([name, value]) => ` ${name.replace(/[A-Z]/g, (c) => `-${c.toLowerCase()}`)}="${escapeXml(String(value))}"`)
    .join('');
  return text === undefined ? `<${tag}${list}/>` : `<${tag}${list}>${escapeXml(text)}</${tag}>`;
}

export const pixelSize = ({ left, top, right, bottom }: Box): [width: number, height: number] => [
  Math.ceil(toUnits(right - left)),
  Math.ceil(toUnits(bottom - top)),
];

export function svgAround(bounds: Box, title: string, content: string[]): string {
  const [width, height] = pixelSize(bounds);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${viewBoxOf(bounds)}">`,
    `<title>${escapeXml(title)}</title>`,
    `<rect x="${toUnits(bounds.left)}" y="${toUnits(bounds.top)}" width="${width}" height="${height}" fill="#fff"/>`,
    ...content,
    '</svg>\n',
  ].join('\n');
}

export const svgDocument = (drawing: Drawing, title: string): string =>
  svgAround(drawing.bounds, title, flatten(drawing).map(shapeMarkup));
