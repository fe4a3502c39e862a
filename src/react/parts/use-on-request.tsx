import type { ReactNode } from 'react';
import { type Api, isLarge } from '../../viewer/backend.ts';
import { useTask } from '../hooks/use-task.ts';
import { useStateFor } from './state.ts';

export interface Requested<Value> {
  value?: Value;
  error?: string;
  pending: boolean;
  /** Whether the work is waiting to be asked for. */
  unasked: boolean;
  /** Starts or cancels the work. It is there only while slow work has no answer. */
  button(start: string, cancel?: string): ReactNode;
}

/** Memoized work on a problem of this order. Beyond `unaskedOrder` it is slow, and waits for a button. */
export function useOnRequest<Value>(
  work: ((api: Api) => Promise<Value>) | undefined,
  order: number,
  unaskedOrder: number,
  heavy = isLarge(order),
): Requested<Value> {
  const [asked, setAsked] = useStateFor<boolean>(work);
  const slow = work !== undefined && order > unaskedOrder;
  const unasked = slow && !asked;
  const { value, error } = useTask(unasked ? undefined : work, heavy);
  const pending = work !== undefined && !unasked && value === undefined && error === undefined;
  const button = (start: string, cancel = 'Cancel'): ReactNode =>
    slow &&
    (unasked || pending) && (
      <button type="button" onClick={() => setAsked(!pending)}>
        {pending ? cancel : start}
      </button>
    );
  return { value, error, pending, unasked, button };
}
