import { type MouseEvent, type ReactNode, type SVGProps, useId, useMemo } from 'react';
import { useShownSpec } from '../hooks/viewer.tsx';
import { keepFocus } from '../parts/keep-focus.ts';
import { useByValue } from '../parts/state.ts';
import { Axes, marginsOf } from './Axes.tsx';
import { arrowStep } from './arrow-step.ts';
import { type Axis, scaleOf, withEqualUnits } from './axis.ts';
import { type Keys, layOutLegend, ROW_HEIGHT } from './legend.tsx';
import { type Area, AreaContext } from './marks.tsx';
import { type Offer, offers } from './offers.ts';
import styles from './Plot.module.css';
import type { Point } from './symbols.ts';
import { FONT_SIZE } from './text.ts';
import { useSize } from './use-size.ts';
import { useZoom } from './use-zoom.ts';
import { ZoomButtons } from './ZoomButtons.tsx';

/** Makes a plot a slider along its horizontal axis. */
export interface Seeking {
  to(value: number): void;
  step(direction: 1 | -1): void;
}

export interface PlotProps extends Offer {
  x: Axis;
  y: Axis;
  /**
   * A `chart` zooms along its horizontal axis, and the others both ways. A `plane` has equal units on its axes, a
   * `square` is a square plane, and a `matrix` is a square with its columns numbered above.
   */
  form?: 'chart' | 'plane' | 'square' | 'matrix';
  /** The height that the area asks for. In a flex column, the plot takes the height that it is given. */
  height?: number;
  /** Pixels that a `plane` keeps free below its domain. */
  footroom?: number;
  /** It may depend on the pixels that the horizontal axis spans. */
  legend?: Keys | ((span: number) => Keys);
  /** Rows kept for the legend, so that neighbouring plots end level. */
  legendRows?: number;
  /** With this, the legend stands beside the area wherever a larger square then fits. */
  legendWidth?: number;
  /** Whether the marks go on beyond the horizontal domain. */
  cropped?: boolean;
  /** The zoom lasts while this and the axes stay the same. By default it is the run shown. */
  subject?: unknown;
  /** The value on the horizontal axis to mark. */
  cursor?: number;
  seek?: Seeking;
  /** These two get the values under the pointer. */
  onPick?(point: Point): void;
  onPoint?(point: Point): void;
  /** Roles, labels and handlers for the area. */
  surface?: SVGProps<SVGRectElement>;
  /** Written across a plot that has nothing to show. */
  notice?: string | false;
  /** The marks. */
  children?: ReactNode;
}

/** Narrower than this, as while the page is being laid out, the margins would overlap. */
const MIN_WIDTH = 90;
/** Stands in until the width is known. */
const LIKELY_WIDTH = 300;
const MIN_AREA_HEIGHT = 50;
const LEGEND_GAP = 5;

function sliderOf({ x, cursor = x.domain[0] }: PlotProps, { step }: Seeking): SVGProps<SVGRectElement> {
  return {
    role: 'slider',
    tabIndex: 0,
    'aria-valuemin': Math.ceil(x.domain[0]),
    'aria-valuemax': Math.floor(x.domain[1]),
    'aria-valuenow': Math.round(cursor),
    onMouseDown: keepFocus,
    onKeyDown(event) {
      const [across = 0] = arrowStep(event) ?? [];
      if (across !== 0) step(across < 0 ? -1 : 1);
    },
  };
}

function useLayout(props: PlotProps, size: { width: number; height: number }) {
  const {
    form = 'chart',
    height: wanted = 146,
    legend = [],
    legendRows = 0,
    legendWidth = 0,
    cursor,
    footroom,
  } = props;
  const given = useByValue({ x: props.x, y: props.y });
  const full = size.width < MIN_WIDTH ? LIKELY_WIDTH : size.width;
  const margins = useMemo(
    () => marginsOf(given.x, given.y, full, wanted, form === 'matrix'),
    [given, full, wanted, form],
  );
  const room = full - margins.left - margins.right;
  const indent = form === 'matrix' ? margins.left : 0;
  const legendAt = (k: number, width: number) =>
    layOutLegend(typeof legend === 'function' ? legend(k * room) : legend, width);
  const below = legendAt(1, full - indent);
  const edges = margins.top + margins.bottom;
  const aroundWith = (rows: number): number => edges + (rows && LEGEND_GAP + rows * ROW_HEIGHT);
  const around = aroundWith(Math.max(legendRows, below.rows));
  // The choice depends on the room alone, so that a legend which changes from step to step never changes sides.
  const sideBeside = legendWidth ? Math.min(room - legendWidth, size.height - edges) : 0;
  const beside = sideBeside > Math.max(MIN_AREA_HEIGHT, Math.min(room, size.height - aroundWith(legendRows)));
  const squared = form === 'square' || form === 'matrix';
  const heightAbove = Math.min(
    squared ? room : Number.POSITIVE_INFINITY,
    Math.max(MIN_AREA_HEIGHT, size.height - around),
  );
  const height = beside ? sideBeside : heightAbove;
  const width = squared ? height : room - (beside ? legendWidth : 0);
  const spec = useShownSpec();
  const shown = props.subject ?? spec;
  const subject = useMemo(() => ({ given, shown }), [given, shown]);
  const focus = cursor === undefined ? undefined : scaleOf(given.x, [0, 1])(cursor);
  const { ref: zoomRef, zoom, actions } = useZoom(width, height, subject, focus);
  const legendLeft = beside ? margins.left + width + margins.right + LEGEND_GAP : indent;
  const legendTop = beside ? margins.top : edges + height + LEGEND_GAP;
  const keys = beside || zoom.k > 1 ? legendAt(zoom.k, full - legendLeft) : below;
  const { x, y, area } = useMemo(() => {
    const [x, y] = form === 'plane' ? withEqualUnits(given.x, given.y, width, height, footroom) : [given.x, given.y];
    const [top, bottom] = form === 'chart' ? [0, 1] : [zoom.y, zoom.y + zoom.k];
    const across = scaleOf(x, [zoom.x * width, (zoom.x + zoom.k) * width]);
    const area: Area = { x: across, y: scaleOf(y, [bottom * height, top * height]), width, height };
    return { x, y, area };
  }, [given, form, width, height, footroom, zoom]);
  return {
    ...{ x, y, area, margins, zoomRef, actions },
    legend: <g transform={`translate(${legendLeft} ${legendTop})`}>{keys.drawing}</g>,
    zoomed: zoom.k > 1,
    drawnHeight: beside ? edges + Math.max(height, keys.rows * ROW_HEIGHT) : around + height,
    frame: { height: around + (squared ? Math.min(room, wanted) : wanted), minHeight: around + MIN_AREA_HEIGHT },
  };
}

/** Axes, marks and a legend in one SVG that fills its container. It zooms and pans, and can be saved as it stands. */
export function Plot(props: PlotProps): ReactNode {
  const { title, table, cursor, seek, onPoint, surface, notice, children } = props;
  const [ref, size] = useSize();
  const { x, y, area, margins, zoomRef, actions, legend, zoomed, drawnHeight, frame } = useLayout(props, size);
  const { width, height } = area;
  const clip = useId();
  // A marker on the frame is drawn whole.
  const bleed = zoomed ? 0 : 8;
  const sideBleed = props.cropped ? 0 : bleed;
  const cursorAt = cursor === undefined ? -1 : area.x(cursor);
  const onPick = seek ? ([value]: Point) => seek.to(value) : props.onPick;
  const valuesAt = ({ clientX, clientY, currentTarget }: MouseEvent<SVGRectElement>): Point => {
    const pixel = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse());
    return [area.x.invert(pixel.x), area.y.invert(pixel.y)];
  };
  return (
    <div ref={ref} className={styles.plot} style={frame} data-zoomed={zoomed}>
      {size.width >= MIN_WIDTH && (
        // biome-ignore lint/a11y/useSemanticElements: SVG has no figure
        <svg
          ref={(svg) => void (svg && offers.set(svg, { title, table }))}
          role="figure"
          aria-label={title}
          width={size.width}
          height={drawnHeight}
          viewBox={`0 0 ${size.width} ${drawnHeight}`}
          fontSize={FONT_SIZE}
          fill="var(--muted)"
        >
          <g ref={zoomRef} transform={`translate(${margins.left} ${margins.top})`}>
            <Axes {...{ x, y, area, margins }} />
            {/* biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: a plot that takes keys brings its own role */}
            <rect
              {...{ width, height }}
              data-page-only
              className={styles.surface}
              role="img"
              aria-label={title}
              cursor={seek ? 'pointer' : onPick && 'crosshair'}
              onClick={onPick && ((event) => onPick(valuesAt(event)))}
              onPointerDown={onPoint && ((event) => onPoint(valuesAt(event)))}
              onPointerMove={onPoint && ((event) => onPoint(valuesAt(event)))}
              {...(seek && sliderOf(props, seek))}
              {...surface}
            />
            <clipPath id={clip}>
              <rect x={-sideBleed} y={-bleed} width={width + 2 * sideBleed} height={height + 2 * bleed} />
            </clipPath>
            <g clipPath={`url(#${clip})`} className={styles.marks}>
              <AreaContext value={area}>{children}</AreaContext>
            </g>
            {cursorAt > -0.5 && cursorAt < width + 0.5 && (
              <g className={styles.marks} transform={`translate(${cursorAt.toFixed(1)} 0)`}>
                <path d={`M0 0V${height}`} stroke="var(--card)" strokeWidth={3} opacity={0.6} />
                <path d={`M0 ${height}V0l-3 -5h6l-3 5`} fill="var(--ink)" stroke="var(--ink)" strokeLinejoin="round" />
              </g>
            )}
          </g>
          {legend}
        </svg>
      )}
      {notice && <p>{notice}</p>}
      {size.width >= MIN_WIDTH && !notice && (
        <ZoomButtons
          {...{ title, zoomed, actions }}
          place={
            margins.above
              ? { top: -6, left: -5 }
              : { top: -5, left: margins.left + width + 6, translate: '-100%', flexDirection: 'row-reverse' }
          }
        />
      )}
    </div>
  );
}
