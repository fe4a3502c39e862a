import { useMemo, useState } from 'react';

/** State that belongs to one subject, such as a run. Beside any other subject it is undefined. */
export function useStateFor<Value>(subject: unknown): [Value | undefined, (value: Value | undefined) => void] {
  const [state, setState] = useState<{ subject: unknown; value: Value | undefined }>();
  return [state?.subject === subject ? state?.value : undefined, (value) => setState({ subject, value })];
}

/** The value, or while there is none, the last that there was. */
export function useLastDefined<Value>(value: Value | undefined): Value | undefined {
  const [last, setLast] = useState(value);
  if (value !== undefined && value !== last) setLast(value);
  return value ?? last;
}

/** The same object for as long as its contents stay the same, so that a new copy causes no new work. */
export function useByValue<Data>(data: Data): Data {
  const json = JSON.stringify(data);
  return useMemo(() => JSON.parse(json), [json]);
}
