import { useEffect, useRef } from 'react';
import { type Complex, polar } from '../../../../core/numeric/complex.ts';
import { formatReal, formatScalar } from '../../../../core/numeric/format.ts';
import {
  constrain,
  type Design,
  designProblem,
  type Family,
  hasDeparture,
  spectrumOf,
} from '../../../../core/problems/gallery/designed.ts';
import type { Source } from '../../../../formats/run-spec.ts';
import { Slider } from '../../../../react/parts/Slider.tsx';
import { counted } from '../../../../viewer/wording.ts';
import { Form, TextField, wholeNumber } from '../../../ui/fields.tsx';
import { createKept } from '../../../ui/kept.ts';
import { DesignPlane } from './DesignPlane.tsx';
import styles from './explore.module.css';

/** Passes on at most one value in each period, and always the last. */
function useThrottled<T>(receive: (value: T) => void, milliseconds: number): (value: T) => void {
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

// biome-ignore format: one list of points
export const FIRST_DESIGN: Design = {
  points: [[-1.75, 0], [-0.75, 1.25], [-0.25, -0.5], [0.5, 0.75], [1.25, -1], [2, 0]],
  departure: 1,
  seed: 1,
};

const useDesign = createKept(FIRST_DESIGN);
const useSelected = createKept(0);
/** The text of the problem that was last made from the design. */
const useSent = createKept('');

const MAX_DESIGN_POINTS = 16;
const THROTTLE = 200;
/** The slider's steps in a unit of departure. */
const STEPS = 10;

const MAKES: Record<Family, string> = {
  complex: 'The matrix is QTQᴴ, with these eigenvalues on the diagonal of T and a seeded unitary Q.',
  real: 'A run needs a real matrix, so a point off the axis brings its conjugate. The similarity is orthogonal and seeded.',
  symmetric: 'A run needs a symmetric matrix, so the eigenvalues stay real. The similarity is orthogonal and seeded.',
  unitary: 'A run needs a unitary matrix, so the eigenvalues stay on the unit circle. The similarity is seeded.',
  polynomial: 'A run needs a polynomial, so the points are the roots of a monic one.',
  'real-polynomial':
    'The runs need a real polynomial, so the points are roots, and one off the axis brings its conjugate.',
};

interface DesignCardProps {
  source: Source;
  /** Undefined until it is known what the runs take. */
  family: Family | undefined;
  error: string | undefined;
  onSource(source: Source): void;
}

export function DesignCard({ source, family: known, error, onSource }: DesignCardProps) {
  const [design, setDesign] = useDesign();
  const [selected, setSelected] = useSelected();
  const [sent, setSent] = useSent();
  const family = known ?? 'complex';
  const { points, departure, seed } = design;
  const publish = useThrottled((next: Design) => {
    const text = JSON.stringify(designProblem(next, family));
    setSent(text);
    onSource({ text });
  }, THROTTLE);
  const change = (part: Partial<Design>): void => {
    setDesign({ ...design, ...part });
    publish({ ...design, ...part });
  };
  const add = (): void => {
    // A spiral puts each new point in a place of its own.
    const point: Complex = polar(0.4 + 0.1 * points.length, 2.4 * points.length);
    setSelected(points.length);
    change({ points: [...points, point] });
  };
  const remove = (): void => {
    if (points.length <= 2) return;
    setSelected(Math.min(selected, points.length - 2));
    change({ points: points.toSpliced(selected, 1) });
  };
  const inUse = 'text' in source && source.text === sent;
  return (
    <section className={`card ${styles.card}`} aria-label="Design a spectrum">
      <header>
        <h2 className="card-title">Design a spectrum</h2>
      </header>
      <p className="hint">
        Drag an eigenvalue, or focus it and use the arrow keys, and the runs on this page follow.{' '}
        {known && MAKES[known]}
      </p>
      {error && <p className="hint bad">{error}</p>}
      <div className={styles.design} inert={!known}>
        <DesignPlane
          {...{ points, family, selected }}
          onSelect={setSelected}
          onMove={(index, point) => change({ points: points.with(index, point) })}
          onRemove={remove}
        />
        <Form onSubmit={() => publish(design)}>
          <output>
            {counted(spectrumOf(points, family).length, 'eigenvalue')}. Selected:{' '}
            {formatScalar(constrain(points[selected], family))}
          </output>
          <div className={styles.row}>
            <button type="button" disabled={points.length >= MAX_DESIGN_POINTS} onClick={add}>
              Add eigenvalue
            </button>
            <button type="button" disabled={points.length <= 2} onClick={remove}>
              Remove selected
            </button>
          </div>
          {hasDeparture(family) && (
            <Slider
              label={`Departure from normality: ${formatReal(departure)}`}
              value={Math.round(departure * STEPS)}
              valueText={formatReal(departure)}
              min={0}
              max={20 * STEPS}
              onChange={(value) => change({ departure: value / STEPS })}
            />
          )}
          {!family.endsWith('polynomial') && (
            <TextField
              label="Seed of the similarity"
              value={String(seed)}
              onCommit={(text) => change({ seed: wholeNumber(text, 0) })}
            />
          )}
          <button type="submit" className="primary" disabled={inUse}>
            {inUse ? 'The runs use this spectrum' : 'Use this spectrum'}
          </button>
        </Form>
      </div>
    </section>
  );
}
