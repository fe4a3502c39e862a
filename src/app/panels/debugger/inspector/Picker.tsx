import { useMemo, useState } from 'react';
import type { Scene } from '../../../../diagram/scene.ts';
import { isSameSelection, type Selection, targetsOf } from '../../../../diagram/selection.ts';
import { useViewer } from '../../../../react/hooks/viewer.tsx';
import { nameOf } from '../../../../viewer/inspection/names.ts';
import { Select } from '../../../ui/fields.tsx';
import styles from './inspector.module.css';

/** All that is drawn, for the keyboard. The list is built only while it has the focus, to keep stepping light. */
export function Picker({ scene, selection }: { scene: Scene; selection: Selection | undefined }) {
  const { select } = useViewer();
  const [focused, setFocused] = useState(false);
  const choices = useMemo(() => {
    const drawn = focused ? targetsOf(scene).map((target) => target.selection) : [];
    return !selection || drawn.some((other) => isSameSelection(other, selection)) ? drawn : [selection, ...drawn];
  }, [focused, scene, selection]);
  const keyOf = (choice: Selection): string => JSON.stringify(choice);
  const chosen = choices.find((choice) => isSameSelection(choice, selection));
  return (
    <div className={styles.row}>
      <Select
        aria-label="Inspect"
        value={chosen ? keyOf(chosen) : ''}
        onFocus={() => setFocused(true)}
        onPointerDown={() => setFocused(true)}
        onBlur={() => setFocused(false)}
        choices={[
          { value: '', label: 'What this step changed' },
          ...choices.map((choice) => ({ value: keyOf(choice), label: nameOf(choice, scene) })),
        ]}
        onChange={(key) => select(choices.find((choice) => keyOf(choice) === key))}
      />
      {selection && (
        <button type="button" aria-label="Clear the selection" onClick={() => select(undefined)}>
          Clear
        </button>
      )}
    </div>
  );
}
