import { check, must } from 'checkmust';
import { cap } from './limits.mjs';

must(typeof cap === 'number');
console.log(check(cap > 2));
