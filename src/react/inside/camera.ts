import { pointsAlong, routeOf, type Shows, type Vector } from '../../core/analysis/inside/routes.ts';
import type { TurnoverInside } from '../../core/analysis/inside/turnover.ts';
import type { Point } from '../plots/symbols.ts';

/** Looks at the unit sphere from far away. The picture is the unit disc. */
export interface Camera {
  towards: Vector;
  right: Vector;
  up: Vector;
  zoom: number;
}

const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
const unit = (a: Vector): Vector => a.map((x) => x / Math.hypot(...a)) as Vector;
const total = (vectors: Vector[]): Vector => [0, 1, 2].map((k) => vectors.reduce((sum, v) => sum + v[k], 0)) as Vector;

function lookingAt(direction: Vector): Camera {
  const towards = unit(direction);
  const right = unit(cross(Math.abs(towards[2]) < 0.999 ? [0, 0, 1] : [0, 1, 0], towards));
  return { towards, right, up: cross(towards, right), zoom: 1 };
}

export const isInFront = ({ towards }: Camera, point: Vector): boolean => dot(towards, point) >= 0;

export function project({ towards, right, up, zoom }: Camera, point: Vector): Point {
  const offset = point.map((x, k) => x - towards[k]) as Vector;
  return [zoom * dot(offset, right), zoom * dot(offset, up)];
}

/** The point on the near side that is drawn here, or nearest to here. */
export function unproject({ towards, right, up, zoom }: Camera, point: Point): Vector {
  const [u, v] = point.map((x) => x / zoom / Math.max(1, Math.hypot(...point) / 0.98));
  const depth = Math.sqrt(1 - u * u - v * v);
  return towards.map((x, k) => depth * x + u * right[k] + v * up[k]) as Vector;
}

const CANDIDATES = 96;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const STARTS = Array.from({ length: CANDIDATES }, (_, k): Vector => {
  const height = (2 * k + 1) / CANDIDATES - 1;
  const radius = Math.sqrt(1 - height * height);
  return [radius * Math.cos(k * GOLDEN_ANGLE), radius * Math.sin(k * GOLDEN_ANGLE), height];
});

/** Beyond this, rounding errors would move the points by pixels. */
const MAX_ZOOM = 1e13;

/** Near convergence the turns about one axis are tiny, and both routes would lie on one circle about the other. */
export interface Stretch {
  /** The coordinate whose changes are magnified. */
  axis: number;
  factor: number;
}

/** The start stays where it is, and equal points stay equal. */
export function stretched(point: Vector, start: Vector, stretch?: Stretch): Vector {
  if (!stretch) return point;
  const { axis, factor } = stretch;
  const height = Math.max(-1, Math.min(1, start[axis] + factor * (point[axis] - start[axis])));
  const shrink = Math.sqrt(1 - height * height) / (Math.hypot(...point.toSpliced(axis, 1)) || 1);
  return point.map((x, k) => (k === axis ? height : shrink * x)) as Vector;
}

function stretchFor(points: Vector[], start: Vector): Stretch | undefined {
  const spreads = start.map((x, k) => Math.max(...points.map((point) => Math.abs(point[k] - x))));
  const axis = spreads[0] < spreads[2] ? 0 : 2;
  const factor = Number(((0.35 * Math.min(0.8, Math.hypot(...spreads))) / spreads[axis]).toPrecision(1));
  return factor >= 4 && spreads[axis] > 1 / MAX_ZOOM ? { axis, factor } : undefined;
}

export interface View {
  start: Vector;
  camera: Camera;
  stretch?: Stretch;
}

/** A start whose two routes are long and lie on one side of the sphere, and a camera that they fill. */
export function bestView({ before, after }: TurnoverInside, shows: Shows): View {
  const views = STARTS.filter((start) => shows === 'entries' || start.every((x) => x > 0.1)).map((start) => {
    const legs = [before, after].flatMap((turns) => routeOf(turns, start, shows));
    const route = legs.flatMap((leg) => pointsAlong(leg, 6));
    const stretch = stretchFor(route, start);
    const points = route.map((point) => stretched(point, start, stretch));
    const camera = lookingAt(total([...points, ...Array<Vector>(10).fill(start)]));
    const depth = Math.min(...points.map((point) => dot(camera.towards, point)));
    const leastArm = Math.min(...legs.map(({ from, offset }) => Math.hypot(from[offset], from[offset + 1])));
    const hidden = dot(camera.towards, start) < 0.3 ? 10 : 0;
    return { start, camera, stretch, points, score: Math.min(depth, 0.4) + leastArm - hidden };
  });
  const { start, camera, stretch, points } = views.reduce((best, view) => (view.score > best.score ? view : best));
  const middle = [0, 1, 2].map((k) => {
    const parts = points.map((point) => point[k]);
    return (Math.min(...parts) + Math.max(...parts)) / 2;
  }) as Vector;
  const extent = Math.max(...points.map((point) => Math.hypot(...point.map((x, k) => x - middle[k]))));
  const zoom = Math.min(MAX_ZOOM, Number((0.62 / extent).toPrecision(1)));
  return { start, stretch, camera: zoom < 2 ? camera : { ...lookingAt(middle), zoom } };
}
