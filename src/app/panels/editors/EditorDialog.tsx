import { type ReactNode, useEffect, useId, useRef } from 'react';
import { type Kind, withSheet } from '../../../formats/drafts/draft.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Form } from '../../ui/fields.tsx';
import { TabList } from '../../ui/Tabs.tsx';
import { DraftEditor, TABS } from './DraftEditor.tsx';
import styles from './editors.module.css';
import { type EditorProps, useDrafts } from './use-drafts.ts';

const KINDS = Object.entries(TABS).map(([id, { title }]) => ({ id, title }));

interface EditorDialogProps extends EditorProps {
  open: boolean;
  onClose(): void;
}

export function EditorDialog({ open, onClose, source, onApply }: EditorDialogProps): ReactNode {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const applyButton = useRef<HTMLButtonElement>(null);
  const close = (): void => dialog.current?.close();
  const { draft, fault, choose, change, apply } = useDrafts(open, {
    source,
    onApply(edited) {
      onApply(edited);
      close();
    },
  });

  useEffect(() => {
    if (open) dialog.current?.showModal();
  }, [open]);

  useEffect(() => {
    if (fault?.slot && !fault.repair)
      dialog.current?.querySelector<HTMLElement>('[data-slot] [aria-invalid=true]')?.focus();
  }, [fault]);

  const repair = (): void => {
    const { slot, repair: cells } = fault ?? {};
    if (draft && slot && cells) change(() => withSheet(draft, slot, { cells }));
    applyButton.current?.focus();
  };

  return (
    <dialog ref={dialog} className={styles.editor} aria-labelledby={`${id}-title`} onClose={onClose}>
      <h2 id={`${id}-title`}>Edit the problem</h2>
      <TabList
        aria-label="Kind of problem"
        prefix={id}
        tabs={KINDS}
        open={draft?.kind}
        onOpen={(kind) => choose(kind as Kind)}
      />
      <Form onSubmit={apply}>
        <div role="tabpanel" aria-labelledby={draft && id + draft.kind}>
          {open && draft ? (
            <DraftEditor key={draft.kind} draft={draft} fault={fault} onChange={change} />
          ) : (
            <p className="muted">
              {fault ? 'To start a new problem, choose its kind above.' : 'Loading the current problem…'}
            </p>
          )}
        </div>
        <footer>
          {fault && (
            <div className={styles.fault}>
              <Alert>{fault.message}</Alert>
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
          <button type="submit" className="primary" ref={applyButton} disabled={!draft}>
            Apply
          </button>
        </footer>
      </Form>
    </dialog>
  );
}
