// `checkmust/upgrade-notes`: what code that is compiled with `upgrade: true` imports. Not for users.
import { state } from './scope/state.js';

state.hasUpgrades = true;

export { __link, __note } from './check/generated.js';
export { __later, __returned, __soft, __threw } from './upgrade/note.js';
