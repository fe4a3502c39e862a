import { type ReactNode, useState } from 'react';
import { formatScalar } from '../../core/numeric/format.ts';
import type { Composite, SmallStep } from '../../core/trace/composite.ts';
import { Slider } from '../parts/Slider.tsx';
import { Hint, Reading } from './parts/Aside.tsx';
import { Excerpts } from './parts/Excerpts.tsx';
import { SmallSteps } from './parts/SmallSteps.tsx';
import styles from './stack.module.css';

/** The steps of one loop over the rows, which all show the same arrays, make one stage. */
function stagesOf(steps: SmallStep[]): SmallStep[][] {
  const stages: SmallStep[][] = [];
  steps.forEach((step, k) => {
    const last = steps[k - 1];
    const continues =
      step.row !== undefined && last?.row !== undefined && last.excerpts[0].name === step.excerpts[0].name;
    if (continues) stages[stages.length - 1].push(step);
    else stages.push([step]);
  });
  return stages;
}

const isComplex = ({ excerpts }: SmallStep): boolean =>
  excerpts.some(({ rows }) => rows.some(({ values }) => values.some(([, im]) => im !== 0)));

/** An operation that is many small ones: stage by stage, and within a stage row by row. */
export function CompositePicture({ inside }: { inside: Composite }): ReactNode {
  const stages = stagesOf(inside.steps);
  const [places, setPlaces] = useState(() => stages.map(() => 0));
  return (
    <SmallSteps captions={stages.map((steps, k) => steps[places[k]].text)} invitation="Take it apart">
      {(stage) => {
        const steps = stages[stage];
        const step = steps[places[stage]];
        const row = `Row ${(step.row ?? 0) + 1}`;
        return (
          <div className={styles.stack}>
            <Excerpts label={inside.label ?? 'What is stored'} excerpts={step.excerpts} />
            <div className={styles.readings}>
              {step.readings?.map(([name, value]) => (
                <Reading key={name} name={name}>
                  {formatScalar(value, 2)}
                </Reading>
              ))}
              {isComplex(step) && <Hint>Complex entries show their modulus.</Hint>}
            </div>
            {steps.length > 1 && (
              <Slider
                inline
                label="Row by row"
                valueText={row}
                min={0}
                max={steps.length - 1}
                value={places[stage]}
                onChange={(place) => setPlaces(places.with(stage, place))}
              />
            )}
          </div>
        );
      }}
    </SmallSteps>
  );
}
