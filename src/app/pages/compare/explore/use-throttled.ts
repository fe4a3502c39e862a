import { useEffect, useRef } from 'react';

/** Passes on at most one value in each period, and always the last. */
export function useThrottled<T>(receive: (value: T) => void, milliseconds: number): (value: T) => void {
  const latest = useRef<{ receive(value: T): void; value?: T; timer?: number }>({ receive }).current;
  useEffect(() => {
    latest.receive = receive;
  });
  useEffect(() => () => clearTimeout(latest.timer), [latest]);
  return (value) => {
    latest.value = value;
    latest.timer ??= window.setTimeout(() => {
      latest.timer = undefined;
      latest.receive(latest.value as T);
    }, milliseconds);
  };
}
