/** Bad input, or a method that does not suit the problem. The message names the cause and the place. */
export class InputError extends Error {
  override readonly name = 'InputError';
  /** For text: where the fault is, counted from 1. */
  readonly place?: { line: number; column: number };

  constructor(message: string, place?: { line: number; column: number }) {
    super(place ? `Line ${place.line}, column ${place.column}: ${message}` : message);
    this.place = place;
  }
}
