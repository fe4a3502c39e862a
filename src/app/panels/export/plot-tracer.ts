type Attributes = Record<string, string | number>;

export function svgElement(name: string, attributes: Attributes, ...children: (Node | string)[]): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  element.append(...children);
  return element;
}

const STROKE = ['width', 'dasharray', 'linecap', 'linejoin', 'opacity'].map((part) => `stroke-${part}`);
const SHAPE_STYLES = ['fill', 'fill-opacity', 'stroke', ...STROKE, 'opacity'];
const TEXT_STYLES = ['fill', 'opacity', 'font-size', 'font-weight', 'text-anchor', 'dominant-baseline'];
const ONLY_FOR_THE_PAGE = /^(class|style|role|tabindex|cursor|fill|stroke|aria-.*)$/;
const COLOUR = /\b(rgba?|color|oklab|oklch)\([^)]*\)/g;

const placeOf = ({ x, y, width, height }: DOMRect): Attributes => ({ x, y, width, height });

/** A text node's characters, by the line that they stand on. */
function linesOf(node: Text): { text: string; box: DOMRect }[] {
  const lines: Range[] = [];
  for (const { index, 0: character } of node.data.matchAll(/\S/gu)) {
    const range = new Range();
    range.setStart(node, index);
    range.setEnd(node, index + character.length);
    const line = lines.at(-1);
    const { top, height } = range.getBoundingClientRect();
    if (line && top < line.getBoundingClientRect().top + height / 2) line.setEnd(node, range.endOffset);
    else lines.push(range);
  }
  return lines.map((line) => ({ text: line.toString(), box: line.getBoundingClientRect() }));
}

/** Redraws a part of the page as plain SVG, in the coordinates of the window. */
export class Tracer {
  private readonly pixel = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  private gradients = 0;

  /** Drawing programs do not read the colour spaces in which the browser gives mixed colours. */
  plain(value: string): string {
    const { pixel } = this;
    return value.replace(COLOUR, (colour) => {
      if (!pixel || colour.startsWith('rgb')) return colour;
      pixel.clearRect(0, 0, 1, 1);
      pixel.fillStyle = colour;
      pixel.fillRect(0, 0, 1, 1);
      const [r, g, b, alpha] = pixel.getImageData(0, 0, 1, 1).data;
      return alpha === 255 ? `rgb(${r}, ${g}, ${b})` : `rgba(${r}, ${g}, ${b}, ${alpha / 255})`;
    });
  }

  trace(element: Element): SVGElement[] {
    if (element.matches('button, [data-page-only]')) return [];
    const place = placeOf(element.getBoundingClientRect());
    const style = getComputedStyle(element);
    if (element instanceof SVGSVGElement) return [this.copy(element, { ...place, overflow: 'visible' })];
    if (element instanceof HTMLCanvasElement) {
      const image = { ...place, href: element.toDataURL(), style: `image-rendering: ${style.imageRendering}` };
      return [svgElement('image', image), ...this.box(place, style)];
    }
    const inside = [...element.childNodes].flatMap((child) =>
      child instanceof Element ? this.trace(child) : child instanceof Text ? this.text(child, style) : [],
    );
    return [...this.box(place, style), ...inside];
  }

  private copy(element: Element, overrides: Attributes = {}): SVGElement {
    const style = getComputedStyle(element);
    const drawn = element instanceof SVGGeometryElement ? SHAPE_STYLES : ['opacity'];
    const styles = (element instanceof SVGTextContentElement ? TEXT_STYLES : drawn).map((name) => [
      name,
      this.plain(style.getPropertyValue(name)),
    ]);
    const kept = [...element.attributes].filter(({ name }) => !ONLY_FOR_THE_PAGE.test(name));
    return svgElement(
      element.localName,
      { ...Object.fromEntries([...kept.map(({ name, value }) => [name, value]), ...styles]), ...overrides },
      ...[...element.childNodes].map((child) => (child instanceof Element ? this.copy(child) : child.cloneNode())),
    );
  }

  private text(node: Text, { color, fontSize, fontWeight }: CSSStyleDeclaration): SVGElement[] {
    const font = { fill: this.plain(color), 'font-size': fontSize, 'font-weight': fontWeight };
    // The length keeps the pieces of a line apart where the reader has another font.
    return linesOf(node).map(({ text, box }) =>
      svgElement(
        'text',
        { x: box.x, y: box.y + 0.8 * box.height, textLength: box.width, lengthAdjust: 'spacingAndGlyphs', ...font },
        text,
      ),
    );
  }

  /** The background and the edge. A gradient is taken to run evenly from left to right. */
  private box(place: Attributes, style: CSSStyleDeclaration): SVGElement[] {
    const edge = ['border-top', 'outline'].find((kind) => style.getPropertyValue(`${kind}-style`) !== 'none');
    const rect = (fill: string): SVGElement =>
      svgElement('rect', {
        ...place,
        fill,
        ...(edge && { stroke: this.plain(style.getPropertyValue(`${edge}-color`)) }),
        ...(style.outlineStyle === 'dashed' && { 'stroke-dasharray': '3 2' }),
      });
    const colours = this.plain(style.backgroundImage).match(COLOUR);
    if (colours) {
      const id = `ramp-${this.gradients++}`;
      const stops = colours.map((colour, k) =>
        svgElement('stop', { offset: k / (colours.length - 1), 'stop-color': colour }),
      );
      return [svgElement('linearGradient', { id }, ...stops), rect(`url(#${id})`)];
    }
    if (style.backgroundColor !== 'rgba(0, 0, 0, 0)') return [rect(this.plain(style.backgroundColor))];
    return edge ? [rect('none')] : [];
  }
}
