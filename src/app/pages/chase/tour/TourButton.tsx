import { lazy, type ReactNode, useState } from 'react';
import { Boundary } from '../../../ui/Boundary.tsx';

const Tour = lazy(async () => ({ default: (await import('./Tour.tsx')).Tour }));

export function TourButton({ className }: { className: string }): ReactNode {
  const [opener, setOpener] = useState<HTMLElement>();
  const close = (): void => {
    opener?.focus({ preventScroll: true });
    setOpener(undefined);
  };
  return (
    <>
      <button type="button" className={className} onClick={(event) => setOpener(event.currentTarget)}>
        Take the tour
      </button>
      <Boundary name="The tour">{opener && <Tour onClose={close} />}</Boundary>
    </>
  );
}
