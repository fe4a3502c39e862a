import { InputError } from '../core/problems/input-error.ts';
import { FILE_TAG } from '../formats/html-file.ts';
import { decodeLink } from '../formats/link.ts';
import { runsMethod } from '../formats/run-spec.ts';
import { define } from './define.tsx';
import { type Description, PANEL_NAMES } from './description.ts';

function readLink(element: Element): Description {
  const link = decodeLink(element.getAttribute('link') ?? '');
  if (!('spec' in link)) throw new InputError('The link holds no run.');
  const { spec, step, reference, marks, viewport, full = false, settings = {} } = link;
  return {
    ...{ spec, reference, marks, viewport },
    defaultStep: step,
    initial: { full, settings },
    panels: runsMethod(spec) ? [...PANEL_NAMES] : ['magnitude', 'rank'],
    keys: 'page',
  };
}

define(FILE_TAG, ['link'], readLink);
