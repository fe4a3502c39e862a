import { type RGBColor, rgb } from 'd3-color';
import type { ResolveColours } from '../plots/plot-file.ts';
import theme from '../styles/theme.css?raw';

const VARIABLES = new Map(Array.from(theme.matchAll(/(--[\w-]+): ([^;]+);/g), ([, name, value]) => [name, value]));

/** A call that holds no other, except of `rgb`. */
const INNERMOST = /(var|light-dark|color-mix)\(((?:[^()]|rgb\([^()]*\))*)\)/;
/** A comma outside brackets. */
const COMMA = /, *(?![^()]*\))/;
const MAX_CALLS = 20;

function mixed(weighted: string, other: string): RGBColor {
  const [, colour, percent] = /^(.*) ([\d.]+)%$/.exec(weighted) ?? [];
  const [a, b, share] = [rgb(colour), rgb(other), Number(percent) / 100];
  const [red, green, blue] = (['r', 'g', 'b'] as const).map((part) => share * a[part] + (1 - share) * b[part]);
  return rgb(red, green, blue);
}

function evaluateCall(_: string, name: string, list: string): string {
  const values = list.split(COMMA);
  if (name === 'var') return VARIABLES.get(values[0]) ?? '';
  return name === 'light-dark' ? values[0] : mixed(values[1], values[2]).formatRgb();
}

function bytesOf(colour: string): number[] {
  let plain = colour;
  for (let calls = 0; calls < MAX_CALLS && INNERMOST.test(plain); calls++)
    plain = plain.replace(INNERMOST, evaluateCall);
  const { r, g, b } = rgb(plain);
  if (Number.isNaN(r)) throw new Error(`The colour ${colour} cannot be printed.`);
  return [r, g, b, 255];
}

/** Does what a browser does for the colours that plots use: the theme's variables, `light-dark` and `color-mix`. */
export const lightColours: ResolveColours = (colours) => colours.flatMap(bytesOf);
