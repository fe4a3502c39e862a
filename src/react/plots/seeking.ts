import type { ScaleLinear } from 'd3-scale';
import type { KeyboardEvent, MouseEvent, SVGProps } from 'react';

/** Makes a plot a slider along its horizontal axis. */
export function seeking(
  x: ScaleLinear<number, number>,
  value: number,
  onPick: (value: number) => void,
  onStep: (direction: 1 | -1) => void,
): SVGProps<SVGSVGElement> {
  const [least, most] = x.domain();
  return {
    role: 'slider',
    tabIndex: 0,
    'aria-valuemin': Math.ceil(least),
    'aria-valuemax': Math.floor(most),
    'aria-valuenow': Math.round(value),
    onClick: ({ clientX, currentTarget }: MouseEvent) =>
      onPick(x.invert(clientX - currentTarget.getBoundingClientRect().left)),
    // A click takes no focus, so that the arrow keys go on stepping through the run.
    onMouseDown: (event: MouseEvent) => event.preventDefault(),
    onKeyDown(event: KeyboardEvent) {
      if (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') return;
      event.preventDefault();
      event.stopPropagation();
      onStep(event.key === 'ArrowLeft' ? -1 : 1);
    },
  };
}
