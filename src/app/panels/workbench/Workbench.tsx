import { type KeyboardEvent, type MouseEvent, type ReactNode, useMemo, useRef } from 'react';
import type { LegalMove, Side } from '../../../core/sandbox/moves.ts';
import { movesOf } from '../../../core/sandbox/solving.ts';
import { rowPair } from '../../../core/trace/phrases.ts';
import { isSameSelection, type Selection, targetsOf } from '../../../diagram/selection.ts';
import type { Marks } from '../../../formats/marks.ts';
import { handleKey, type KeyBindings, useKeys } from '../../../react/hooks/use-keys.ts';
import { keepFocus } from '../../../react/parts/keep-focus.ts';
import { labelOf, MOVE_WORDS, viewOf } from './board-view.ts';
import { type Sandbox, targetOf } from './history.ts';
import { WholeDiagram } from './WholeDiagram.tsx';
import styles from './workbench.module.css';

/** Pixels that make a drag. */
const DRAG = 24;

interface WorkbenchProps {
  sandbox: Sandbox;
  marks: Marks;
  /** Whether the keys act anywhere on the page, or only while the diagram has the focus. */
  keys: 'page' | 'focus';
}

/** The diagram, with the legal moves of whatever is chosen in it. */
export function Workbench({ sandbox, marks, keys }: WorkbenchProps): ReactNode {
  const { position, history, place, play, amend, travel } = sandbox;
  const select = (chosen: Selection | undefined): void => amend({ selection: chosen });
  const { board, selection, move, note } = position;
  const view = useMemo(() => viewOf(history, place, marks), [history, place, marks]);
  const moves = useMemo(() => {
    const target = targetOf(selection);
    return target ? movesOf(board, target) : [];
  }, [board, selection]);
  const pressedAt = useRef<number>(undefined);
  const picture = useRef<HTMLDivElement>(null);
  const press = (legal: LegalMove, { currentTarget }: MouseEvent): void => {
    // The button goes with the move, and would take the focus with it.
    if (currentTarget === document.activeElement) picture.current?.focus({ preventScroll: true });
    play(legal);
  };
  const push = (side: Side): void => {
    const first = moves.find((legal) => legal.side === side);
    if (first) play(first);
  };
  const cycle = (by: number): void => {
    const entries = targetsOf(view.scene)
      .map((target) => target.selection)
      .filter(
        (one) =>
          one.kind === 'entry' &&
          one.row >= one.column &&
          (one.row > one.column || one.row === view.scene.window.first),
      );
    const all: Selection[] = [
      ...board.factors.filter(({ type }) => type === 'rotation').map(({ id }) => ({ kind: 'rotation' as const, id })),
      ...entries,
    ];
    const at = all.findIndex((one) => isSameSelection(one, selection));
    select(all.at(at < 0 ? Math.min(0, by) : (at + by) % all.length));
  };
  const bindings: KeyBindings = {
    ArrowLeft: () => push('left'),
    ArrowRight: () => push('right'),
    ArrowUp: () => cycle(-1),
    ArrowDown: () => cycle(1),
    z: ({ shiftKey }) => travel(shiftKey ? 1 : -1),
  };
  useKeys(keys === 'page' ? bindings : {});
  const onKeyDown = (event: KeyboardEvent): void => {
    if (keys === 'focus') handleKey(bindings, event.nativeEvent);
    if (event.key.toLowerCase() !== 'z' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    travel(event.shiftKey ? 1 : -1);
  };
  const travelButton = (label: string, by: 1 | -1): ReactNode => (
    <button type="button" className="stays-focusable" aria-disabled={!history[place + by]} onClick={() => travel(by)}>
      {label}
    </button>
  );
  const chosen = board.factors.find(({ id }) => selection?.kind === 'rotation' && selection.id === id);
  const subject =
    chosen?.type === 'rotation'
      ? `The rotation on ${rowPair(chosen.row)}`
      : selection?.kind === 'entry' && `Entry (${selection.row + 1}, ${selection.column + 1})`;
  return (
    <section className={`card ${styles.bench}`} aria-label="Workbench">
      <WholeDiagram
        ref={picture}
        view={view}
        duration={450}
        selection={selection}
        onSelect={select}
        data-testid="stage"
        role="application"
        aria-label="The product. Up and Down choose a rotation, Left and Right move it, and Z undoes."
        tabIndex={0}
        onKeyDown={onKeyDown}
        onPointerDown={(event) => {
          pressedAt.current = event.clientX;
        }}
        onPointerUp={(event) => {
          const distance = event.clientX - (pressedAt.current ?? event.clientX);
          pressedAt.current = undefined;
          if (Math.abs(distance) > DRAG) push(distance < 0 ? 'left' : 'right');
        }}
      />
      <p className={styles.sentence} aria-live="polite">
        {move
          ? MOVE_WORDS[move].done
          : (note ??
            'Click a rotation and pick a move, or drag it sideways. With the keyboard, ↑ ↓ choose and ← → move.')}{' '}
        {subject && (
          <span className="muted">
            {subject} {moves.length > 0 ? 'can now:' : 'has no legal move.'}
          </span>
        )}
      </p>
      <div className={styles.buttons} data-testid="moves">
        {moves.map((legal) => (
          <button key={labelOf(legal)} type="button" onMouseDown={keepFocus} onClick={(event) => press(legal, event)}>
            {labelOf(legal)}
          </button>
        ))}
        <span />
        {travelButton('Undo', -1)}
        {travelButton('Redo', 1)}
      </div>
    </section>
  );
}
