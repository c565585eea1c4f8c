import { must } from 'checkmust';
import { cap } from './limits.mjs';

const used = 5;
must(used < (cap as number));
