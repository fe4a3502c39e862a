import type { MountedPlot } from './plot-registry.ts';
import { svgElement, Tracer } from './plot-tracer.ts';

const MARGIN = 16;
const GAP = 8;
/** A small heatmap still leaves room for its title. */
const MIN_WIDTH = 220;

function legendOf({ element, legend }: MountedPlot): HTMLElement | undefined {
  const section = element.closest('section');
  for (let around = element.parentElement; around && section?.contains(around); around = around.parentElement) {
    const found = around.querySelector<HTMLElement>(legend);
    if (found) return found;
  }
  return undefined;
}

/** The plot as it is shown, between its title and its legend, in a file that needs nothing else. */
export function plotSvg(plot: MountedPlot, footnote?: string): string {
  const width = Math.ceil(Math.max(MIN_WIDTH, plot.element.getBoundingClientRect().width));
  const tracer = new Tracer();
  const parts: SVGElement[] = [];
  let top = MARGIN;

  function add(element: Element): void {
    const box = element.getBoundingClientRect();
    const transform = `translate(${MARGIN - box.left} ${top - box.top})`;
    parts.push(svgElement('g', { transform }, ...tracer.trace(element)));
    top += box.height + GAP;
  }

  /** The browser wraps the text to the plot's width. The element is gone again before anything is painted. */
  function addWrapped(element: HTMLElement, parent: Element): void {
    Object.assign(element.style, { position: 'fixed', top: 0, left: 0, width: `${width}px`, boxSizing: 'border-box' });
    element.normalize();
    parent.append(element);
    try {
      add(element);
    } finally {
      element.remove();
    }
  }

  const heading = Object.assign(document.createElement('strong'), { textContent: plot.title });
  Object.assign(heading.style, { fontSize: '13px', background: 'var(--card)', overflowWrap: 'anywhere' });
  document.body.append(heading);
  const { backgroundColor, fontFamily } = getComputedStyle(heading);
  addWrapped(heading, document.body);
  add(plot.element);
  const legend = legendOf(plot);
  if (legend?.parentElement) addWrapped(legend.cloneNode(true) as HTMLElement, legend.parentElement);
  if (footnote)
    addWrapped(Object.assign(document.createElement('p'), { className: 'hint', textContent: footnote }), document.body);

  const size = { width: width + 2 * MARGIN, height: Math.ceil(top - GAP + MARGIN) };
  const svg = svgElement(
    'svg',
    { ...size, viewBox: `0 0 ${size.width} ${size.height}`, 'font-family': fontFamily },
    svgElement('title', {}, plot.title),
    svgElement('rect', { ...size, fill: tracer.plain(backgroundColor) }),
    ...parts,
  );
  // XML has no way to write most control characters.
  return `${new XMLSerializer().serializeToString(svg).replace(/[\p{Cc}\uFFFE\uFFFF]/gu, ' ')}\n`;
}
