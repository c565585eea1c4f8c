// `checkmust/upgrade`: what code imports that is compiled with a list for `upgrade`, or by a release
// that had no `checkmust/upgrade-notes`. The list form needs no adapter, so this brings the reports.
export { __link, __note } from './check/generated.js';
export { __threw } from './upgrade/listed.js';
export { __later, __returned, __soft } from './upgrade/note.js';
