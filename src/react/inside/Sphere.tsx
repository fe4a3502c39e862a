import { type ReactNode, useId } from 'react';
import { type Leg, pointsAlong, swung, type Vector } from '../../core/analysis/inside/routes.ts';
import { formatReal } from '../../core/numeric/format.ts';
import { Handle } from '../plots/Handle.tsx';
import { useArea } from '../plots/marks.tsx';
import { type Camera, isInFront, project, type Stretch, stretched, unproject } from './camera.ts';
import { Label } from './parts/Plane.tsx';
import { TONES } from './parts/tones.ts';

interface SphereProps {
  camera: Camera;
  stretch?: Stretch;
  /** The first of the three rows, which name the axes. */
  row: number;
  before: Leg[];
  after: Leg[];
  /** How many legs of the new route have been walked back from its end. */
  undone: number;
  onMove(start: Vector): void;
}

const AXES: Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** Circles about the two axes, along which the rotations move a point. */
function tracksOf({ towards, zoom }: Camera): Vector[][] {
  return [0, 1].flatMap((offset) => {
    if (zoom === 1)
      return [-2, -1, 0, 1, 2].map((k) =>
        pointsAlong({ from: swung(AXES[1], 1 - offset, (k * Math.PI) / 6), offset, angle: 2 * Math.PI }, 60),
      );
    const half = Math.min(Math.PI, 3 / zoom);
    return [-4, -3, -2, -1, 0, 1, 2, 3, 4].map((k) => {
      const middle = swung(towards, 1 - offset, (0.45 * k) / zoom);
      return pointsAlong({ from: swung(middle, offset, -half), offset, angle: 2 * half }, 24);
    });
  });
}

/** Two routes from one point. What lies on the far side is faint. */
export function Sphere({ camera, stretch, row, before, after, undone, onMove }: SphereProps): ReactNode {
  const { x, y } = useArea();
  const clip = useId();
  const start = before[0].from;
  const drawn = (point: Vector): Vector => stretched(point, start, stretch);
  const pixel = (point: Vector) => {
    const [u, v] = project(camera, point);
    return { cx: x(u), cy: y(v) };
  };
  const pathOf = (lines: Vector[][], front = true): string =>
    lines
      .flatMap((points) =>
        points.map((point, k) => {
          const { cx, cy } = pixel(point);
          return `${k > 0 && isInFront(camera, point) === front ? 'L' : 'M'}${cx.toFixed(1)} ${cy.toFixed(1)}`;
        }),
      )
      .join('');
  const route = (legs: Leg[], colour: string, width: number, dashes?: string): ReactNode => {
    const lines = legs.map((leg) => pointsAlong(leg, 36).map(drawn));
    return (
      <g stroke={colour} strokeWidth={width} strokeDasharray={dashes} fill="none">
        <path d={pathOf(lines, false)} opacity={0.3} />
        <path d={pathOf(lines)} />
        {[...legs.map((leg) => drawn(leg.to)).entries()].map(([k, to]) => (
          <circle key={k} {...pixel(to)} r={3} fill={colour} stroke="none" opacity={isInFront(camera, to) ? 1 : 0.3} />
        ))}
      </g>
    );
  };
  const disc = { cx: x(0), cy: y(0), r: x(1) - x(0) };

  const [begins, ends] = [start, drawn(before[2].to)].map((point) => project(camera, point));
  const away = Math.atan2(ends[1] - begins[1], ends[0] - begins[0]);
  const walked = Math.min(2, Math.floor(3 - undone));
  const { from, offset, angle } = after[walked];
  return (
    <>
      <clipPath id={clip}>
        <circle {...disc} r={disc.r + 3} />
      </clipPath>
      <circle
        {...disc}
        fill="var(--page)"
        stroke="var(--control)"
        strokeDasharray={camera.zoom > 1 ? '3 3' : undefined}
      />
      <g clipPath={`url(#${clip})`}>
        <path d={pathOf(tracksOf(camera))} fill="none" stroke="var(--control)" opacity={0.55} />
        {route(before, TONES.accent, 2.75)}
        {route(after, TONES.second, 2, '5 2')}
        <circle {...pixel(drawn(before[2].to))} r={4.5} fill={TONES.ink} data-end="before" />
        <circle {...pixel(drawn(after[2].to))} r={2} fill="var(--card)" data-end="after" />
        {undone > 0 && (
          <circle {...pixel(drawn(swung(from, offset, angle * (3 - undone - walked))))} r={5} fill={TONES.good} />
        )}
      </g>
      {camera.zoom === 1 &&
        [0, 2].map((k) => {
          const pole = isInFront(camera, AXES[k]) ? AXES[k] : (AXES[k].map((part) => -part) as Vector);
          const text = `${pole[k] < 0 ? '−' : ''}row ${row + k + 1}`;
          return (
            <g key={k}>
              <circle {...pixel(pole)} r={1.5} fill={TONES.muted} />
              <Label at={project(camera, pole)} towards={Math.PI / 2} tone="muted" text={text} />
            </g>
          );
        })}
      <Label at={begins} towards={away + Math.PI} gap={9} text="start" />
      <Label at={ends} towards={away} gap={7} text="end" />
      <Handle
        at={begins}
        label="The start of both routes"
        valueText={start.map((part) => formatReal(part, 2)).join(', ')}
        onMove={(point) => onMove(unproject(camera, point))}
      />
    </>
  );
}
