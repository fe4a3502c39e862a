import { resolveColours } from '../react/plots/Raster.tsx';

export type Theme = 'light' | 'dark';

/** An unseen child that calls back when it inherits another colour or colour scheme, for which there is no other event. */
export function themeProbe(onChange: () => void): HTMLElement {
  const probe = document.createElement('span');
  probe.style.cssText =
    'position: absolute; visibility: hidden; background: light-dark(#fff, #000); transition: color 1ms, background 1ms';
  probe.addEventListener('transitionend', onChange);
  return probe;
}

/** Many dark pages and slide themes declare no colour scheme, but all of them have light text. */
export function themeAround(probe: HTMLElement): Theme {
  const [declared, alternative] = getComputedStyle(probe).colorScheme.match(/\b(light|dark)\b/g) ?? [];
  if (declared && !alternative) return declared as Theme;
  const [red, green, blue] = resolveColours(['currentcolor'], probe);
  return 0.3 * red + 0.6 * green + 0.1 * blue > 128 ? 'dark' : 'light';
}
