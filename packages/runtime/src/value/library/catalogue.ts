// Finds the type that a user or a library gives an object. It is worked out once for each prototype.
import { realmWide } from '../../base/realm-wide.js';
import { prototypeOf } from '../../base/realms.js';
import { builtInTypeOf, factsOf } from '../type-of.js';
import { NO_KEYS, type ValueType } from '../type.js';
import { LIBRARY_TYPES } from './types.js';

type ToData = (value: object) => unknown;

interface Catalogue {
  /** What users have defined, by the prototype of the class. */
  defined: WeakMap<object, ToData>;
  /** The types that the instances of a class may have, in the order to try them. */
  candidates: WeakMap<object, readonly ValueType[]>;
}

const catalogue = /* @__PURE__ */ realmWide<Catalogue>('catalogue.1', () => ({
  defined: new WeakMap(),
  candidates: new WeakMap(),
}));

export function addType(prototype: object, data: ToData): void {
  catalogue.defined.set(prototype, data);
  // The class may have been met before, and so may any that extends it.
  catalogue.candidates = new WeakMap();
}

export function libraryTypeOf(value: object): ValueType | undefined {
  const prototype = prototypeOf(value);
  if (prototype === null) return undefined;
  let candidates = catalogue.candidates.get(prototype);
  if (!candidates) catalogue.candidates.set(prototype, (candidates = typesFor(value, prototype)));
  for (const type of candidates) if (!type.fits || type.fits(value)) return type;
  return undefined;
}

function typesFor(instance: object, prototype: object): ValueType[] {
  const facts = factsOf(prototype);
  const data = facts.prototypes.map((link) => catalogue.defined.get(link)).find(Boolean);
  if (!data) return LIBRARY_TYPES.filter((type) => type.recognises(facts));
  const { kind } = builtInTypeOf(instance);
  return [
    {
      kind: kind === 'sealed' ? 'instance' : kind,
      recognises: () => true,
      isUsers: true,
      overrulesEquals: 'any',
      data,
      countsKey: NO_KEYS,
    },
  ];
}
