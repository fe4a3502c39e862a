import { type ComponentProps, type ComponentType, type KeyboardEvent, type ReactNode, useId, useState } from 'react';
import { keepFocus } from '../../react/parts/keep-focus.ts';
import { Boundary } from './Boundary.tsx';
import styles from './Tabs.module.css';

export interface Tab {
  id: string;
  title: string;
  Content: ComponentType;
  /** Default: only while the tab is open. Once `kept` has been opened, it stays, with whatever was typed into it. */
  mount?: 'always' | 'kept';
}

interface TabsProps {
  label: string;
  tabs: readonly Tab[];
  open: string;
  /** For tabs within a tab. */
  minor?: boolean;
  onOpen(id: string): void;
}

interface TabListProps extends ComponentProps<'div'> {
  /** With a tab's id, it makes the id of its button. */
  prefix: string;
  tabs: readonly Pick<Tab, 'id' | 'title'>[];
  open: string | undefined;
  onOpen(id: string): void;
}

export function TabList({ prefix, tabs, open, onOpen, ...list }: TabListProps): ReactNode {
  const move = (event: KeyboardEvent, from: number): void => {
    const last = tabs.length - 1;
    const to = { ArrowLeft: from > 0 ? from - 1 : last, ArrowRight: from < last ? from + 1 : 0 }[event.key as string];
    if (to === undefined) return;
    event.preventDefault();
    onOpen(tabs[to].id);
    event.currentTarget.parentElement?.querySelectorAll('button')[to].focus();
  };
  return (
    <div role="tablist" {...list}>
      {tabs.map(({ id, title }, k) => (
        <button
          key={id}
          id={prefix + id}
          type="button"
          role="tab"
          aria-selected={id === open}
          tabIndex={id === (open ?? id) ? 0 : -1}
          onClick={() => onOpen(id)}
          onKeyDown={(event) => move(event, k)}
        >
          {title}
        </button>
      ))}
    </div>
  );
}

/** A list of tabs, followed by their panels. A click leaves the focus where it is, so the arrow keys go on stepping. */
export function Tabs({ label, tabs, open, minor, onOpen }: TabsProps): ReactNode {
  const prefix = useId();
  const [used, setUsed] = useState<string[]>([]);
  if (!used.includes(open)) setUsed([...used, open]);
  return (
    <>
      <TabList
        {...{ prefix, tabs, open, onOpen }}
        className={minor ? `segmented ${styles.minor}` : styles.major}
        aria-label={label}
        onMouseDown={keepFocus}
      />
      {tabs
        .filter(({ id, mount }) => id === open || mount === 'always' || (mount === 'kept' && used.includes(id)))
        .map(({ id, Content }) => (
          // biome-ignore lint/a11y/noNoninteractiveTabindex: a panel that scrolls must be within reach of the keyboard.
          <div key={id} role="tabpanel" aria-labelledby={prefix + id} tabIndex={0} hidden={id !== open}>
            <Boundary name="This tab">
              <Content />
            </Boundary>
          </div>
        ))}
    </>
  );
}
