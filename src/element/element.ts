import { ATTRIBUTES, readAttributes } from './attributes.ts';
import { define } from './define.tsx';

define('eigen-chase', ATTRIBUTES, readAttributes);
