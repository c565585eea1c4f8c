// What can be seen of a class's private fields. No code outside the class can read one, so its source
// text says which fields it has and which members read them. What a getter returns then says whether
// it shows a field, or only answers a question about it.
import { classSource } from '../base/realms.js';
import { gettersOf } from '../value/platform.js';
import { ClassSource } from './class-source.js';

/** What is left to do once the getters of two instances have proved equal. */
export interface Remainder {
  /** Methods to call without arguments, since they show more than the getters do. */
  methods: string[];
  /** The fields that nothing shows. */
  unseen: string[];
}

export interface PrivateState {
  getters: string[];
  /** Whether the class itself says how to iterate over an instance. */
  iterates: boolean;
  /** `values` is what each of the getters returned. */
  remainderAfter(values: readonly unknown[]): Remainder;
}

/** `this.#name`, or the WeakMap that compilers and older code use in its place. */
const PRIVATE_STATE = /\.#[\p{ID_Start}_$]|(\.[gs]et|[pP]rivate\w+)\)?\(([\w$]+, ?)?this ?[,)]/u;

/** `undefined` where these classes, the most derived first, have no private state. */
export function privateStateOf(classes: readonly object[]): PrivateState | undefined {
  if (!classes.some((link) => PRIVATE_STATE.test(classSource(link)))) return undefined;
  const source = new ClassSource(classes);
  const getters = gettersOf(classes);
  const known = new Map<string, Remainder>();
  return {
    getters,
    iterates: source.has(Symbol.iterator),
    remainderAfter(values) {
      // A boolean is the answer to a question about a field, unless it is the field itself.
      const answering = getters.filter((_, at) => typeof values[at] === 'boolean');
      const key = answering.join();
      if (!known.has(key)) known.set(key, remainderOf(source, getters, answering));
      return known.get(key)!;
    },
  };
}

function remainderOf(source: ClassSource, getters: string[], answering: string[]): Remainder {
  const fields = source.fields();
  const shown = new Set([
    ...getters.flatMap((name) =>
      answering.includes(name) ? source.passedOnBy(name, fields) : source.shownBy(name, fields),
    ),
    ...source.shownBy(Symbol.iterator, fields),
  ]);
  const whole = new Set(getters.map((name) => source.returnedBy(name)));
  const methods: string[] = [];
  const call = (name: string, shows: string[], known: Set<unknown>): void => {
    if (getters.includes(name) || shows.every((field) => known.has(field))) return;
    methods.push(name);
    for (const field of shows) shown.add(field);
  };
  for (const name of source.names()) {
    const field = source.returnedBy(name);
    if (!field || !fields.includes(field)) continue;
    call(name, [field], whole);
    whole.add(field);
  }
  call('toJSON', source.shownBy('toJSON', fields), whole);
  for (const name of ['valueOf', 'toString']) call(name, source.shownBy(name, fields), shown);
  return { methods, unseen: fields.filter((field) => !shown.has(field)) };
}
