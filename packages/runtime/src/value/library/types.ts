import type { ValueType } from '../type.js';
import { dayjs, moment } from './types/dates.js';
import { decimal } from './types/decimal.js';
import { domList, domTree } from './types/dom.js';
import { event } from './types/event.js';
import { blob, request, response, unreadBody } from './types/fetch.js';
import {
  immutableList,
  immutableMap,
  immutableOrderedMap,
  immutableRecord,
  immutableSet,
} from './types/immutable.js';
import { iterator } from './types/iterator.js';
import { proxyMock } from './types/mock.js';
import { mongooseDocument } from './types/mongoose.js';
import { reactElement } from './types/react.js';
import { temporal } from './types/temporal.js';
import { vueRef } from './types/vue.js';
import { wrappedMap, wrappedSet } from './types/wrapped-collections.js';
import { zodError } from './types/zod.js';

/** An object has the first type that recognises it. These come before the built-in types. */
export const LIBRARY_TYPES: readonly ValueType[] = [
  proxyMock,
  reactElement,
  temporal,
  decimal,
  dayjs,
  moment,
  immutableRecord,
  immutableOrderedMap,
  immutableMap,
  immutableList,
  immutableSet,
  wrappedMap,
  wrappedSet,
  vueRef,
  mongooseDocument,
  zodError,
  domTree,
  domList,
  event,
  request,
  response,
  unreadBody,
  blob,
  iterator,
];
