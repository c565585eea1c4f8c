// A body cannot be read without consuming it. So two messages are equal only if neither has one.
import { isPublic } from '../../keys.js';
import { attributeOf } from '../../platform.js';
import type { Name, ValueType } from '../../type.js';
import { hasAll, isNamed } from '../facts.js';

type Attributes = Record<Name, unknown>;

/** The attributes that count, each with the value that is not worth printing. */
const OF_RESPONSE: Attributes = {
  status: undefined,
  statusText: '',
  url: '',
  redirected: false,
  type: 'default',
};

const OF_REQUEST: Attributes = {
  method: undefined,
  url: undefined,
  mode: 'cors',
  credentials: 'same-origin',
  cache: 'default',
  redirect: 'follow',
  referrer: 'about:client',
  referrerPolicy: '',
  integrity: '',
  keepalive: false,
};

/** Stands for the body of one message. */
class Body {
  readonly #message: object;

  constructor(message: object) {
    this.#message = message;
  }

  describe(): string {
    return attributeOf(this.#message, 'bodyUsed') ? '[already read]' : '[not read]';
  }
}

const bodies = /* @__PURE__ */ new WeakMap<object, Body>();

function bodyOf(message: object): Body | null {
  if (attributeOf(message, 'body') === null) return null;
  if (!bodies.has(message)) bodies.set(message, new Body(message));
  return bodies.get(message)!;
}

function headersOf(message: object): Attributes {
  const headers = new Map<string, string | string[]>();
  // Only `set-cookie` comes more than once.
  for (const [name, value] of attributeOf(message, 'headers') as Iterable<[string, string]>) {
    const earlier = headers.get(name);
    headers.set(name, earlier === undefined ? value : [earlier, value].flat());
  }
  return Object.fromEntries(headers);
}

function messageType(name: string, attributes: Attributes): ValueType {
  const names = Object.keys(attributes);
  const handled: Name[] = [...names, 'headers', 'body', 'bodyUsed', 'ok', 'signal'];
  return {
    kind: 'host',
    recognises: (facts) => isNamed(facts, name) && hasAll(facts, 'arrayBuffer', 'clone'),
    data: (message) => ({
      ...Object.fromEntries(names.map((key) => [key, attributeOf(message, key)])),
      headers: headersOf(message),
      body: bodyOf(message),
    }),
    countsKey: (key) => isPublic(key) && !handled.includes(key),
    prints: (key, part) => part !== null && part !== undefined && part !== attributes[key],
  };
}

export const request = /* @__PURE__ */ messageType('Request', OF_REQUEST);
export const response = /* @__PURE__ */ messageType('Response', OF_RESPONSE);

export const unreadBody: ValueType = {
  kind: 'sealed',
  recognises: ({ prototypes }) => prototypes[0] === Body.prototype,
  text: (body) => (body as Body).describe(),
};

/** An emulation whose type is a property, which would pass for all that it holds. */
export const blob: ValueType = {
  kind: 'sealed',
  recognises: (facts) => isNamed(facts, 'Blob') && facts.has('slice'),
  fits: (value) => Object.keys(value).some(isPublic),
};
