import { max, range } from 'd3-array';
import { memo, type ReactNode } from 'react';
import { entry, type Matrix } from '../../../core/numeric/matrix.ts';
import { indexAxis } from '../../../react/plots/axis.ts';
import { type Look, Series } from '../../../react/plots/marks.tsx';
import { Plot } from '../../../react/plots/Plot.tsx';
import { circle, diamond, type Point } from '../../../react/plots/symbols.ts';

const PARTS: { text: string; look: Look }[] = [
  { text: 'real part', look: { colour: 'var(--accent)', line: 'solid', shape: circle } },
  { text: 'imaginary part', look: { colour: 'var(--second-accent)', line: 'dashed', shape: diamond } },
];

/** The components of one row of `vectors`. */
export const VectorPlot = memo(function VectorPlot({ vectors, index }: { vectors: Matrix; index: number }): ReactNode {
  const components = range(vectors.width).map((j) => entry(vectors, index, j));
  const isReal = components.every(([, im]) => im === 0);
  const parts = isReal ? PARTS.slice(0, 1) : PARTS;
  const reach = 1.1 * (max(components.flat(), Math.abs) || 1);
  return (
    <Plot
      title="Components of the eigenvector"
      table={() => [['Index', 'Real part', 'Imaginary part'], ...components.map((z, j) => [j + 1, ...z])]}
      x={indexAxis('Index i', components.length)}
      y={{ label: 'Component xᵢ', domain: [-reach, reach], grid: true }}
      legend={[...parts, isReal && { text: 'The imaginary part is zero.' }]}
    >
      {parts.map(({ text, look }, part) => (
        <Series key={text} name={text} points={[components.map((z, j): Point => [j + 1, z[part]])]} look={look} />
      ))}
    </Plot>
  );
});
