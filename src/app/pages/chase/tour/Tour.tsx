import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { useViewer } from '../../../../react/hooks/viewer.tsx';
import { placeBeside } from '../../../../react/parts/place-beside.ts';
import { openPage } from '../../../ui/navigation.ts';
import { useWindowEvent } from '../../../ui/use-window-event.ts';
import { STATIONS, type Station } from './stations.ts';
import styles from './tour.module.css';

const GAP = 14;

const targetOf = ({ target }: Station): Element | null => document.querySelector(target);

/** A card that points at one part of the page after another. The page stays live beneath it. */
export function Tour({ onClose }: { onClose(): void }): ReactNode {
  const viewer = useViewer();
  // A panel that the user has swapped away is left out. The diagram is always there.
  const [stations] = useState(() => STATIONS.filter((one, k) => k === 0 || targetOf(one)?.checkVisibility()));
  const [at, setAt] = useState(0);
  const station = stations[at];
  const ring = useRef<HTMLDivElement>(null);
  const card = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    ring.current?.showPopover();
    card.current?.showPopover();
    card.current?.focus({ preventScroll: true });
  }, []);

  useLayoutEffect(() => {
    // On a phone the diagram stays at the top of the window, and would cover what is brought in there.
    targetOf(station)?.scrollIntoView({ block: 'end' });
    let request = 0;
    // The target also moves when its neighbours change, of which no event tells.
    const follow = (): void => {
      const box = targetOf(station)?.getBoundingClientRect() ?? new DOMRect();
      const [left, top, width, height] = [box.left, box.top, box.width, box.height].map((pixels) => `${pixels}px`);
      if (ring.current) Object.assign(ring.current.style, { left, top, width, height });
      if (card.current) placeBeside(card.current, box, GAP, ['right', 'below', 'above']);
      request = requestAnimationFrame(follow);
    };
    follow();
    // A card above the player's controls would hide the diagram. Scrolling makes room for it below them.
    const target = targetOf(station);
    const top = card.current?.offsetTop ?? 0;
    if (
      target?.closest('[aria-label="Chase"]') &&
      top + GAP < target.getBoundingClientRect().top &&
      innerWidth < innerHeight
    )
      target.scrollIntoView({ block: 'center' });
    return () => cancelAnimationFrame(request);
  }, [station]);

  useWindowEvent('keydown', ({ key }) => key === 'Escape' && onClose());

  const { title, text, keys, action } = station;
  const isLast = at === stations.length - 1;
  return (
    <>
      <div ref={ring} popover="manual" className={styles.ring} />
      <div ref={card} popover="manual" role="dialog" aria-label="Tour" tabIndex={-1} className={styles.card}>
        <div aria-live="polite">
          <p className="hint">
            {at + 1} of {stations.length}
          </p>
          <h2>{title}</h2>
          <p>
            {text} <span className={styles.keys}>{keys}</span>
          </p>
        </div>
        <div className={styles.buttons}>
          {action && (
            <button type="button" onClick={() => action.run(viewer)}>
              {action.label}
            </button>
          )}
          {isLast && (
            <button type="button" onClick={() => openPage('lessons')}>
              Open the lessons
            </button>
          )}
          <span />
          {at > 0 && (
            <button type="button" onClick={() => setAt(at - 1)}>
              Back
            </button>
          )}
          <button type="button" className="primary" onClick={isLast ? onClose : () => setAt(at + 1)}>
            {isLast ? 'Done' : 'Next'}
          </button>
        </div>
        <button type="button" className={styles.close} aria-label="End the tour" onClick={onClose}>
          ×
        </button>
      </div>
    </>
  );
}
