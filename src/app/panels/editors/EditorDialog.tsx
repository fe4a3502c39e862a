import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef } from 'react';
import { DraftEditor, TABS } from './DraftEditor.tsx';
import { type Kind, withSheet } from './draft.ts';
import { useDrafts } from './use-drafts.ts';
import './editors.css';

const KINDS = Object.keys(TABS) as Kind[];

export function EditorDialog({ open, onClose }: { open: boolean; onClose(): void }): ReactNode {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const applyButton = useRef<HTMLButtonElement>(null);
  const close = (): void => dialog.current?.close();
  const { draft, fault, choose, change, apply } = useDrafts(open, close);

  useEffect(() => {
    if (!open) return undefined;
    dialog.current?.showModal();
    // The page's shortcuts listen on the window. Stopping keys here works even when nothing has the focus.
    const keep = (event: Event): void => event.stopPropagation();
    document.addEventListener('keydown', keep);
    return () => document.removeEventListener('keydown', keep);
  }, [open]);

  useEffect(() => {
    if (fault?.slot && !fault.repair)
      dialog.current?.querySelector<HTMLElement>('.editor-slot [aria-invalid=true]')?.focus();
  }, [fault]);

  const moveTab = ({ key, currentTarget }: KeyboardEvent, from: number): void => {
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
    const to = (from + (key === 'ArrowLeft' ? KINDS.length - 1 : 1)) % KINDS.length;
    choose(KINDS[to]);
    currentTarget.parentElement?.querySelectorAll('button')[to].focus();
  };
  const repair = (): void => {
    const { slot, repair: cells } = fault ?? {};
    if (draft && slot && cells) change(() => withSheet(draft, slot, { cells }));
    applyButton.current?.focus();
  };

  return (
    <dialog ref={dialog} className="editor" aria-labelledby={`${id}-title`} onClose={onClose}>
      <h2 id={`${id}-title`}>Edit the problem</h2>
      <div role="tablist" aria-label="Kind of problem">
        {KINDS.map((kind, k) => (
          <button
            key={kind}
            id={`${id}-${kind}`}
            type="button"
            role="tab"
            aria-selected={kind === draft?.kind}
            tabIndex={!draft || kind === draft.kind ? 0 : -1}
            onClick={() => choose(kind)}
            onKeyDown={(event) => moveTab(event, k)}
          >
            {TABS[kind].title}
          </button>
        ))}
      </div>
      <div role="tabpanel" aria-labelledby={draft && `${id}-${draft.kind}`}>
        {open && draft ? (
          <DraftEditor key={draft.kind} draft={draft} fault={fault} onChange={change} />
        ) : (
          <p className="muted">Loading the current problem…</p>
        )}
      </div>
      <footer>
        {fault && (
          <div className="editor-fault">
            <p className="bad" role="alert">
              {fault.message}
            </p>
            {fault.repair && (
              <button type="button" onClick={repair}>
                Make it exactly unitary
              </button>
            )}
          </div>
        )}
        <button type="button" onClick={close}>
          Close
        </button>
        <button type="button" className="primary" ref={applyButton} disabled={!draft} onClick={apply}>
          Apply
        </button>
      </footer>
    </dialog>
  );
}
