// Each is the instant that it stands for, as its `isSame` has it. Luxon needs no type: it has an
// `equals` method and a way to inspect itself.
import { readOriginal } from '../../../base/reflect.js';
import { isPublic } from '../../keys.js';
import type { ValueType } from '../../type.js';
import { hasAll } from '../facts.js';

interface Instant {
  valueOf(): number;
}

function dateOf(instant: Instant): Date {
  return new Date(readOriginal(instant, 'valueOf').call(instant));
}

export const dayjs: ValueType<Instant> = {
  kind: 'instance',
  recognises: (facts) => hasAll(facts, '$utils', 'isSame', 'valueOf'),
  data: dateOf,
  countsKey: (key) => typeof key === 'string' && !key.startsWith('$'),
  name: () => 'Dayjs',
};

export const moment: ValueType<Instant> = {
  kind: 'instance',
  recognises: (facts) => hasAll(facts, 'creationData', 'isSame', 'valueOf'),
  data: dateOf,
  countsKey: isPublic,
  name: () => 'Moment',
};
