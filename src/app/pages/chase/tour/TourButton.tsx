import { lazy, type ReactNode, useState } from 'react';
import { Boundary } from '../../../ui/Boundary.tsx';

const Tour = lazy(async () => ({ default: (await import('./Tour.tsx')).Tour }));

export function TourButton({
  className,
  children = 'Take the tour',
}: {
  className?: string;
  children?: ReactNode;
}): ReactNode {
  const [opener, setOpener] = useState<HTMLElement>();
  const close = (): void => {
    opener?.focus({ preventScroll: true });
    setOpener(undefined);
  };
  return (
    <>
      <button type="button" className={className} onClick={(event) => setOpener(event.currentTarget)}>
        {children}
      </button>
      <Boundary name="The tour">{opener && <Tour onClose={close} />}</Boundary>
    </>
  );
}
