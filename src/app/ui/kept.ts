import type { Dispatch, SetStateAction } from 'react';
import { create } from 'zustand';

/** Makes a hook like `useState`, whose value outlasts the component and so survives a visit to another page. */
export function createKept<T>(initial: T): () => [T, Dispatch<SetStateAction<T>>] {
  const useKept = create(() => ({ value: initial }));
  const set: Dispatch<SetStateAction<T>> = (next) =>
    useKept.setState(({ value }) => ({ value: next instanceof Function ? next(value) : next }));
  return () => [useKept(({ value }) => value), set];
}

export const usePresenting = createKept(false);

/** A browser may refuse storage, or have no room. The page then does without. */
export function withStorage<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
