import { must } from 'checkmust';
import { cap } from './limits.cjs';

const used = 5;
must(used < (cap as number));
