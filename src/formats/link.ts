import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { FACTORIZATION_IDS, METHOD_IDS, type MethodId, validateOptions } from '../core/methods/options.ts';
import { InputError } from '../core/problems/input-error.ts';
import { MARKS, type Marks } from './marks.ts';
import type { RunSpec } from './run-spec.ts';

/** What a link holds. */
export interface LinkState {
  spec: RunSpec;
  /** The frame shown. Absent: the first of the first sweep. */
  step?: number;
  /** The method compared with. Absent: the method's usual reference. */
  reference?: MethodId | 'none';
  marks?: Marks;
  full?: boolean;
  /** Checked by the debugger, which sets them. */
  breakpoints?: unknown;
  /** How many rows the diagram shows, and from which. */
  viewport?: { rows?: number; first?: number };
  /** What the panels are set to show. Each checks its own. */
  settings?: Record<string, string>;
}

export const PAGE_IDS = ['chase', 'compare', 'sandbox', 'lessons', 'experiments'] as const;

export type PageId = (typeof PAGE_IDS)[number];

/** A link to another page than Chase, which checks its own state. */
export interface PageLink {
  page: PageId;
  state?: unknown;
}

export const MIN_WINDOW_ROWS = 6;
export const MAX_WINDOW_ROWS = 40;

/** Where the command line serves the page unless that port is busy, so that bookmarks and links keep working. */
export const DEFAULT_PORT = 4747;

const VERSION = '1';
/** Chrome opens no address over 2 MB. The margin is for the origin and the step. */
const MAX_LINK_LENGTH = 2 ** 21 - 200;
const MAX_INFLATED_BYTES = 128 * 2 ** 20;
const CHUNK = 8192;

const wholeNumber = v.pipe(v.number(), v.integer());
const choices = v.optional(v.record(v.string(), v.string()));
const fileCopy = { file: v.string(), base64: v.string() };
export const SPEC = v.object({
  source: v.union([
    v.object({ text: v.string(), choices }),
    v.object({ ...fileCopy, choices }),
    v.object({ pair: v.pipe(v.array(v.object(fileCopy)), v.length(2)), choices }),
    v.object({
      example: v.string(),
      size: v.optional(wholeNumber),
      seed: v.optional(wholeNumber),
      rank: v.optional(wholeNumber),
      norm: v.optional(v.number()),
    }),
  ]),
  options: v.pipe(v.unknown(), v.transform(validateOptions)),
  factorization: v.optional(v.picklist(FACTORIZATION_IDS)),
});
const count = v.pipe(v.string(), v.regex(/^\d{1,15}$/), v.transform(Number));
const FIELDS = v.object({
  run: v.string(),
  step: v.optional(count),
  rows: v.optional(v.pipe(count, v.minValue(MIN_WINDOW_ROWS), v.maxValue(MAX_WINDOW_ROWS))),
  first: v.optional(count),
  settings: v.optional(v.pipe(v.string(), v.transform(unpack), v.record(v.string(), v.string()))),
  rival: v.optional(v.picklist([...METHOD_IDS, 'none'])),
  numbers: v.optional(v.literal('1')),
  marks: v.optional(v.picklist(MARKS)),
  full: v.optional(v.literal('1')),
  breakpoints: v.optional(v.pipe(v.string(), v.transform(unpack))),
});

function pack(value: unknown): string {
  const base64 = btoa(strFromU8(deflateSync(strToU8(JSON.stringify(value))), true));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Inflates a little at a time, so that a short link cannot ask for gigabytes. */
function unpack(text: string): unknown {
  const packed = strToU8(atob(text.replaceAll('-', '+').replaceAll('_', '/')), true);
  const decoder = new TextDecoder();
  let [json, length] = ['', 0];
  const inflate = new Inflate((chunk, final) => {
    length += chunk.length;
    if (length > MAX_INFLATED_BYTES) throw new InputError('The link holds more than 128 MB.');
    json += decoder.decode(chunk, { stream: !final });
  });
  for (let at = 0; at < packed.length; at += CHUNK)
    inflate.push(packed.subarray(at, at + CHUNK), at + CHUNK >= packed.length);
  return JSON.parse(json);
}

/** The step changes far more often than the run, which may be megabytes long. */
const packedSpecs = new WeakMap<RunSpec, string>();

/** The hash of a link, with its leading `#`. */
export function encodeLink(link: LinkState): string {
  const { spec, step, reference, marks, full, breakpoints, viewport, settings = {} } = link;
  const run = packedSpecs.get(spec) ?? pack(spec);
  packedSpecs.set(spec, run);
  const fields = {
    v: VERSION,
    step,
    rival: reference,
    numbers: marks === 'numbers' ? 1 : undefined,
    marks: marks === 'symbols' ? marks : undefined,
    full: full ? 1 : undefined,
    breakpoints: breakpoints && pack(breakpoints),
    ...viewport,
    settings: Object.keys(settings).length > 0 ? pack(settings) : undefined,
    run,
  };
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  return `#${given.map(([name, value]) => `${name}=${value}`).join('&')}`;
}

export function withinLinkLimit(hash: string): string {
  if (hash.length <= MAX_LINK_LENGTH) return hash;
  throw new InputError(
    'This problem is too large for a link: the limit is 2 MB, compressed. Drop the file on the page instead.',
  );
}

export const encodePageLink = ({ page, state }: PageLink): string =>
  `#v=${VERSION}&page=${page}${state === undefined ? '' : `&state=${pack(state)}`}`;

/** Throws an InputError if the link is broken. */
export function decodeLink(hash: string): LinkState | PageLink {
  const given = Object.fromEntries(new URLSearchParams(hash.replace(/^#/, '')));
  if (given.v !== VERSION && /^\d+$/.test(given.v ?? '')) {
    throw new InputError(`The link has version ${given.v}, but this Eigenchase reads only version ${VERSION}.`);
  }
  try {
    v.parse(v.literal(VERSION), given.v);
    if (given.page !== undefined) {
      return {
        page: v.parse(v.picklist(PAGE_IDS), given.page),
        state: given.state === undefined ? undefined : unpack(given.state),
      };
    }
    const { run, step, rival, numbers, marks, full, breakpoints, rows, first, settings } = v.parse(FIELDS, given);
    return {
      spec: v.parse(SPEC, unpack(run)),
      step,
      reference: rival,
      viewport: (rows ?? first) === undefined ? undefined : { rows, first },
      settings,
      marks: numbers ? 'numbers' : marks,
      full: full && true,
      breakpoints,
    };
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('The link is damaged or cut short.');
  }
}
