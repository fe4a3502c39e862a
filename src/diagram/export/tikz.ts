import type { Point } from '../scene.ts';
import type { Drawing, Shape } from '../shapes.ts';
import { flatten } from './figure.ts';
import { PRINT_COLOURS } from './palette.ts';
import { texOf } from './tex-text.ts';

/** A row is this many points, unless the figure would then be wider than a column of text. */
const ROW_POINTS = 18;
const MAX_WIDTH_POINTS = 460;

const number = (x: number): string => String(Number(x.toFixed(3)));
const point = ({ x, y }: Point): string => `(${number(x)},${number(y)})`;

function command(shape: Shape, unit: number): string {
  const points = (length: number): string => `${number(length * unit)}pt`;
  if (shape.kind === 'text') {
    const anchor = { start: 'base west', end: 'base east', middle: 'base' }[shape.anchor ?? 'middle'];
    const at = point({ x: shape.x, y: shape.y + 0.34 * shape.size });
    // Scaling a node, unlike choosing a size, works with every font.
    const style = `anchor=${anchor},text=ec-${shape.fill},${shape.opacity ? `opacity=${shape.opacity},` : ''}scale=${number((shape.size * unit) / 10)}`;
    return `\\node[${style}] at ${at} {${texOf(shape.text, shape.font === 'math')}};`;
  }
  const style = [
    shape.stroke && `draw=ec-${shape.stroke},line width=${points(shape.width ?? 0.03)}`,
    shape.fill && `fill=ec-${shape.fill}`,
    shape.opacity && `opacity=${shape.opacity}`,
    shape.dashed && `dash pattern=on ${points(0.09)} off ${points(0.11)}`,
    shape.kind === 'box' && `rounded corners=${points(shape.radius)}`,
  ];
  const path =
    shape.kind === 'circle'
      ? `${point(shape)} circle[radius=${points(shape.radius)}]`
      : shape.kind === 'box'
        ? `${point({ x: shape.left, y: shape.top })} rectangle ${point({ x: shape.right, y: shape.bottom })}`
        : shape.lines.map((line) => line.map(point).join('--') + (shape.closed ? '--cycle' : '')).join('\n  ');
  return `\\path[${style.filter(Boolean).join(',')}] ${path};`;
}

/** A document that pdflatex compiles to a page of the figure's size. Its picture needs only the tikz package. */
export function tikzDocument(drawing: Drawing): string {
  const { left, top, right, bottom } = drawing.bounds;
  // TeX has no lengths beyond 16,383 points.
  const unit = Math.min(ROW_POINTS, MAX_WIDTH_POINTS / (right - left), 16_000 / (bottom - top));
  const shapes = flatten(drawing).filter((shape) => shape.kind !== 'lines' || shape.lines.length > 0);
  return [
    '% To use the figure in a paper, load tikz and copy the tikzpicture.',
    '\\documentclass{article}',
    '\\usepackage{tikz}',
    `\\usepackage[papersize={${Math.ceil((right - left) * unit) + 2}pt,${Math.ceil((bottom - top) * unit) + 2}pt},margin=0pt]{geometry}`,
    '\\pagestyle{empty}',
    '\\begin{document}',
    `\\noindent\\begin{tikzpicture}[x=${number(unit)}pt,y=-${number(unit)}pt,line cap=round,line join=round,inner sep=0pt,font=\\fontsize{10}{10}\\selectfont]`,
    ...Object.entries(PRINT_COLOURS).map(([tone, hex]) => `\\definecolor{ec-${tone}}{HTML}{${hex.toUpperCase()}}`),
    `\\useasboundingbox ${point({ x: left, y: top })} rectangle ${point({ x: right, y: bottom })};`,
    ...shapes.map((shape) => command(shape, unit)),
    '\\end{tikzpicture}',
    '\\end{document}\n',
  ].join('\n');
}
