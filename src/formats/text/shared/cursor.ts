import { Scanner } from '../../../core/arithmetic/scanner.ts';
import { Report } from '../../shared/report.ts';

export const blank = (text: string): string => ' '.repeat(text.length);

/** A position in an input, with the report of how it is being read. */
export class Cursor extends Scanner {
  readonly report: Report;

  constructor(text: string, report: Report = new Report()) {
    super(text);
    this.report = report;
  }
}
