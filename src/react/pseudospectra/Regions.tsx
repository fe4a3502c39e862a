import { contours } from 'd3-contour';
import { memo, type ReactNode, type RefObject, type SVGProps, useEffect, useMemo } from 'react';
import { GRID_SIZES, type Landscape, pointAt } from '../../core/analysis/pseudospectra/grid.ts';
import type { SchurFactor } from '../../core/analysis/pseudospectra/schur-factor.ts';
import { pathOf, useArea } from '../plots/marks.tsx';
import { ROUNDING_FILL, shadesAbove } from './shades.ts';
import { useLandscape } from './use-landscape.ts';

/** Where σ_min ≤ 10^level. */
const Region = memo(function Region(props: { landscape: Landscape; level: number } & SVGProps<SVGPathElement>) {
  const { landscape, level, ...paint } = props;
  const { x, y } = useArea();
  const rings = useMemo(() => {
    const { size, heights } = landscape;
    const depths = Array.from(heights, (height) => -height);
    const { coordinates } = contours().size([size, size]).contour(depths, -level);
    // The library puts each value in the middle of a unit square.
    return coordinates.flat().map((ring) => ring.map(([across, down]) => pointAt(landscape, down - 0.5, across - 0.5)));
  }, [landscape, level]);
  const d = rings.map((ring) => `${pathOf(ring.map(([re, im]) => [x(re), y(im)]))}Z`).join('');
  return d ? <path d={d} fillRule="evenodd" strokeLinejoin="round" {...paint} /> : null;
});

interface RegionsProps {
  factor: SchurFactor;
  /** A value of σ_min whose curve is to be drawn. */
  outlined?: number;
  /** Is kept at the grid that is drawn. */
  drawn: RefObject<Landscape | undefined>;
}

/** The pseudospectra in the visible part of the plane, one for each power of ten and one for the rounding level. */
export const Regions = memo(function Regions({ factor, outlined, drawn }: RegionsProps): ReactNode {
  const area = useArea();
  const { landscape, error } = useLandscape(factor, area);
  useEffect(() => {
    drawn.current = landscape;
  }, [drawn, landscape]);
  const { width, height } = area;
  const refining = landscape?.size !== GRID_SIZES.at(-1);
  return (
    // biome-ignore lint/a11y/noSvgWithoutTitle: it only crops a part of a plot that has a title
    <svg {...{ width, height }} data-testid="regions" data-grid={landscape?.size}>
      {landscape && (
        <>
          {shadesAbove(factor.roundingLevel).map(({ level, fill }) => (
            <Region key={level} {...{ landscape, level, fill }} stroke="var(--second-accent)" strokeWidth={0.4} />
          ))}
          <Region
            landscape={landscape}
            level={Math.log10(factor.roundingLevel)}
            fill={ROUNDING_FILL}
            stroke="var(--accent)"
            strokeWidth={2}
            data-testid="rounding-region"
          />
          {outlined !== undefined && outlined > factor.roundingLevel && (
            <Region
              landscape={landscape}
              level={Math.log10(outlined)}
              fill="none"
              stroke="var(--ink)"
              strokeDasharray="4 3"
            />
          )}
        </>
      )}
      {(error || refining) && (
        <text x={5} y={height - 5} fill="var(--ink)" data-page-only>
          {error ?? 'Refining…'}
        </text>
      )}
    </svg>
  );
});
