type Side = 'above' | 'below' | 'right';

/** Pixels kept free at the window's edges. */
const MARGIN = 8;

/** Puts a fixed element on the first of these sides of a box that has room for it, and in any case inside the window. */
export function placeBeside(element: HTMLElement, box: DOMRect, gap: number, sides: Side[]): void {
  const { offsetWidth: width, offsetHeight: height } = element;
  const maxLeft = document.documentElement.clientWidth - width - MARGIN;
  const maxTop = innerHeight - height - MARGIN;
  const centred = box.left + (box.width - width) / 2;
  const places = {
    above: { left: centred, top: box.top - gap - height, fits: box.top - gap - height >= MARGIN },
    below: { left: centred, top: box.bottom + gap, fits: box.bottom + gap <= maxTop },
    right: { left: box.right + gap, top: box.top, fits: box.right + gap <= maxLeft },
  };
  const { left, top } = places[sides.find((side) => places[side].fits) ?? 'below'];
  element.style.left = `${Math.max(MARGIN, Math.min(maxLeft, left))}px`;
  element.style.top = `${Math.max(MARGIN, Math.min(maxTop, top))}px`;
}
