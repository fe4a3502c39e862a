import { startTransition, useEffect, useRef, useState } from 'react';
import { afterPaint } from '../../viewer/views.ts';

/** Follows a value once it has been painted, in slices, and skips values if it cannot keep up. */
export function useAfterPaint<T>(value: T): T | undefined {
  const [painted, setPainted] = useState<T>();
  const latest = useRef(value);
  useEffect(() => {
    latest.current = value;
    afterPaint(() => startTransition(() => setPainted(latest.current)));
  }, [value]);
  return painted;
}
