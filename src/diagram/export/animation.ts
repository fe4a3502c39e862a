import { distancesAlong, flatten as pointsOf } from '../curve.ts';
import type { Motion } from '../motion.ts';
import { spriteOf } from '../paint.ts';
import type { Box, Point } from '../scene.ts';
import { type Drawing, inset, moved, type Sprite } from '../shapes.ts';
import { toUnits } from '../svg.ts';
import { enclosing, union } from './extent.ts';
import { captioned, flatten, type Panel } from './figure.ts';
import { shapeMarkup, svgAround } from './svg-document.ts';

/** A step rests, and then its rotations glide to where the next step has them. */
const REST_SECONDS = 0.6;
const GLIDE_SECONDS = 0.5;

/** Where the top of a rotation is, a share of the way along its motion, eased in and out. */
function placeAt({ curve }: Motion, share: number): Point {
  const points = pointsOf(curve);
  const distances = distancesAlong(points);
  const wanted = share * share * (3 - 2 * share) * distances[distances.length - 1];
  const k = Math.max(
    1,
    distances.findIndex((distance) => distance >= wanted),
  );
  const t = (wanted - distances[k - 1]) / (distances[k] - distances[k - 1] || 1);
  const mix = (axis: 'x' | 'y'): number => points[k - 1][axis] + t * (points[k][axis] - points[k - 1][axis]);
  return { x: mix('x'), y: mix('y') - 0.5 };
}

/** The shares of a glide at which its place is worked out. */
const SHARES = Array.from({ length: 25 }, (_, i) => i / 24);
const MARGIN = 0.15;

interface Beat {
  /** All that stays still. */
  drawing: Drawing;
  moving: { sprite: Sprite; motion: Motion }[];
}

function beatsOf(panels: Panel[], cues: boolean): { beats: Beat[]; bounds: Box } {
  const beats = panels.map((panel, k): Beat => {
    const glides = panels[k + 1]?.frame.index === panel.frame.index + 1;
    const drawing = captioned(panel, cues, cues || glides);
    const motions = (glides && panel.next?.transition.motions) || [];
    const moving = motions.map((motion) => ({
      motion,
      sprite: drawing.sprites.find(({ id }) => id === motion.mover.id) ?? spriteOf(motion.mover, panel.scene),
    }));
    return {
      drawing: {
        ...drawing,
        sprites: drawing.sprites.filter((sprite) => !moving.some((one) => one.sprite === sprite)),
      },
      moving,
    };
  });
  // A similarity carries its rotation under the diagram, lower than anything that stands still.
  const underWay = beats
    .flatMap(({ moving }) => moving)
    .flatMap(({ sprite, motion }) =>
      SHARES.map((share) => placeAt(motion, share)).flatMap(({ x, y }) =>
        sprite.shapes.map((shape) => moved(shape, x, y)),
      ),
    );
  return { beats, bounds: inset(enclosing(union(beats.map(({ drawing }) => drawing.bounds)), underWay), -MARGIN) };
}

/** Still pictures, for a GIF. */
export function stillsOf(panels: Panel[], perGlide: number, cues = true): { drawing: Drawing; seconds: number }[] {
  const { beats, bounds } = beatsOf(panels, cues);
  return beats.flatMap(({ drawing, moving }) =>
    Array.from({ length: moving.length > 0 ? perGlide + 1 : 1 }, (_, k) => {
      const shown = moving.filter(({ motion }) => k > 0 || motion.kind !== 'enter');
      const sprites = [
        ...drawing.sprites,
        ...shown.map(({ sprite, motion }) => ({ ...sprite, ...placeAt(motion, k / (perGlide + 1)) })),
      ];
      return {
        drawing: { ...drawing, bounds, sprites },
        seconds: k > 0 ? GLIDE_SECONDS / perGlide : REST_SECONDS + (moving.length > 0 ? 0 : GLIDE_SECONDS),
      };
    }),
  );
}

/** An SVG that loops by itself, with no script. */
export function animatedSvg(panels: Panel[], title: string, cues = true): string {
  const { beats, bounds } = beatsOf(panels, cues);
  const beat = REST_SECONDS + GLIDE_SECONDS;
  const total = beat * beats.length;
  const timing = (times: number[]): string =>
    `keyTimes="${times.map((time) => Number((time / total).toFixed(5))).join(';')}" dur="${total.toFixed(1)}s" repeatCount="indefinite"`;
  const shownBetween = (from: number, to: number, content: string[]): string =>
    `<g display="${from > 0 ? 'none' : 'inline'}"><animate attributeName="display" calcMode="discrete" values="none;inline;none" ${timing([0, from, to])}/>${content.join('')}</g>`;
  const content = beats.map(({ drawing, moving }, k) => {
    const [start, glide, end] = [k * beat, k * beat + REST_SECONDS, (k + 1) * beat];
    const gliders = moving.map(({ sprite, motion }) => {
      const places = [0, ...SHARES, 1]
        .map((share) => placeAt(motion, share))
        .map(({ x, y }) => `${toUnits(x)} ${toUnits(y)}`);
      const move = `<animateTransform attributeName="transform" type="translate" values="${places.join(';')}" ${timing([0, ...SHARES.map((share) => glide + share * GLIDE_SECONDS), total])}/>`;
      const group = `<g transform="translate(${places[0]})">${move}${sprite.shapes.map(shapeMarkup).join('')}</g>`;
      return motion.kind === 'enter' ? shownBetween(glide, end, [group]) : group;
    });
    return shownBetween(start, end, [...flatten(drawing).map(shapeMarkup), ...gliders]);
  });
  return svgAround(bounds, title, content);
}
