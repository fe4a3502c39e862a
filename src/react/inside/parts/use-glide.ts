import { useEffect, useRef, useState } from 'react';

const DURATION = 650;

/** Follows a number smoothly, or at once for a reader who prefers reduced motion. */
export function useGlide(target: number): number {
  const [value, setValue] = useState(target);
  const latest = useRef(target);
  useEffect(() => {
    const from = latest.current;
    if (from === target) return undefined;
    const isInstant = matchMedia('(prefers-reduced-motion: reduce)').matches;
    const start = performance.now();
    let request = requestAnimationFrame(function advance() {
      const time = isInstant ? 1 : (performance.now() - start) / DURATION;
      latest.current = time >= 1 ? target : from + (target - from) * time * time * (3 - 2 * time);
      setValue(latest.current);
      if (time < 1) request = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(request);
  }, [target]);
  return value;
}
