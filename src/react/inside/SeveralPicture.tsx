import { type ReactNode, useState } from 'react';
import type { SeveralInside } from '../../core/analysis/inside/several.ts';
import styles from './inside.module.css';
import { RotationPicture } from './RotationPicture.tsx';
import { TurnoverPicture } from './TurnoverPicture.tsx';

/** The operations of a step, one at a time. */
export function SeveralPicture({ inside: { parts } }: { inside: SeveralInside }): ReactNode {
  const [chosen, setChosen] = useState(0);
  const part = parts[chosen];
  const names = parts.map((one) => (one.kind === 'rotation' ? one.name : undefined));
  const isShared = new Set(names).size > 1;
  return (
    <>
      <label className={styles.choice}>
        {isShared ? 'One rotation acts on both. Show' : `This step has ${parts.length} ${part.kind}s. Show number`}
        <select value={chosen} onChange={(event) => setChosen(Number(event.target.value))}>
          {[...parts.keys()].map((k) => (
            <option key={k} value={k}>
              {isShared ? names[k] : k + 1}
            </option>
          ))}
        </select>
      </label>
      {part.kind === 'turnover' ? (
        <TurnoverPicture key={chosen} inside={part} />
      ) : (
        <RotationPicture key={chosen} inside={part} />
      )}
    </>
  );
}
