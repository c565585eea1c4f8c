import type { ValueType } from './type.js';
import { array } from './types/array.js';
import { bytes, typedArray } from './types/binary.js';
import { boxed } from './types/boxed.js';
import { fields, map, set } from './types/collections.js';
import { date } from './types/date.js';
import { domNode } from './types/dom-node.js';
import { error } from './types/error.js';
import { hostObject, plain } from './types/objects.js';
import { regExp } from './types/regexp.js';
import { sealed } from './types/sealed.js';
import { url } from './types/url.js';

/** A class has the first type that recognises it. One that none does is an `instance`. */
export const VALUE_TYPES: readonly ValueType[] = [
  plain,
  array,
  map,
  set,
  date,
  regExp,
  error,
  url,
  boxed,
  bytes,
  typedArray,
  fields,
  sealed,
  domNode,
  hostObject,
];
