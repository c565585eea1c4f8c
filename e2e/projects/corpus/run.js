// node run.js <folder>: prints what a compiler's output does, as JSON.
import { observe } from './observe.js';

const observed = await observe(() => import(`./${process.argv[2]}/scenarios/index.js`));
console.log(JSON.stringify(observed));
