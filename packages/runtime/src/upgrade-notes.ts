// `checkmust/upgrade-notes`: what code that is compiled with `upgrade: true` imports. Not for users.
export { __link, __note } from './check/generated.js';
export { __later, __soft, __threw } from './upgrade/note.js';
