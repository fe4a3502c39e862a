import { useKeys } from '../../../../react/hooks/use-keys.ts';
import { usePresenting } from '../../../ui/kept.ts';

type Move = (direction: 1 | -1) => void;

/**
 * A slide clicker sends Page Down and Page Up, or the arrows. Outside a presentation the first two scroll, and the arrows
 * call `step`, as they always do with Shift.
 */
export function useClicker(click: Move, step?: Move): void {
  const [presenting] = usePresenting();
  const arrow = (direction: 1 | -1) => (event: KeyboardEvent) =>
    (presenting && !event.shiftKey ? click : step)?.(direction);
  useKeys({
    ...((presenting || step) && { ArrowRight: arrow(1), ArrowLeft: arrow(-1) }),
    ...(presenting && { PageDown: () => click(1), PageUp: () => click(-1) }),
  });
}
