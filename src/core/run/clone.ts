/** A deep copy of plain data. Frozen objects are shared. */
export function clone<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  if (ArrayBuffer.isView(value)) return (value as unknown as Float64Array).slice() as T;
  if (Object.isFrozen(value)) return value;
  if (Array.isArray(value)) return value.map(clone) as T;
  const result = { ...value };
  for (const key in result) result[key] = clone(result[key]);
  return result;
}

/** Roughly the memory that `clone` would take. */
export function byteSize(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 8;
  if (ArrayBuffer.isView(value)) return value.byteLength + 100;
  return Object.isFrozen(value) ? 8 : Object.values(value).reduce<number>((sum, part) => sum + byteSize(part), 32);
}
