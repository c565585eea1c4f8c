// Compiled by types.test.ts, and never run.
import {
  caught,
  contains,
  containsRun,
  definePredicate,
  defineType,
  empty,
  equal,
  eventually,
  findCause,
  like,
  near,
  rejects,
  sameMembers,
  subset,
  throws,
  where,
} from '../../src/index.js';

interface User {
  id: number;
  name: string;
  tags: string[];
  address?: { city: string; zip: number };
}
class HttpError extends Error {
  status = 500;
}
declare const colour: string;
declare const mode: 'on' | 'off' | undefined;
declare const user: User;
declare const users: readonly User[];
declare const anything: unknown;
declare const later: Promise<User>;
declare function is<Type>(value: Type): void;

equal(colour, 'red');
equal(mode, undefined);
equal(anything, 5);
equal(user, { id: 1, name: 'a', tags: ['a'] } as const);
equal(user, { name: 'a' }, { ignore: ['id', Date] });
// @ts-expect-error a number is no string
equal(colour, 5);
// @ts-expect-error not one of the literals
equal(mode, 'auto');
// @ts-expect-error a property is missing
equal(user, { id: 1 });
// @ts-expect-error options do not loosen the types of properties
equal(user, { id: 'a' }, { anyOrder: true });
// @ts-expect-error a missing await
equal(later, user);
// @ts-expect-error no such option
equal(1, 1, { anyorder: true });
export const same = <Value>(a: Value, b: Value): boolean => equal(a, b);

const positive = where((n: number) => n > 0);
equal(user, {
  id: positive,
  name: where((name) => name.startsWith('a')),
  tags: where((tags) => tags.length > 0),
});
like(user, { id: where(Number.isInteger), address: { zip: where((zip) => zip > 0) } });
// @ts-expect-error the callback is typed by its place
like(user, { id: where((id) => id.startsWith('a')) });
// @ts-expect-error a matcher for numbers
like(user, { name: positive });
// @ts-expect-error no such property
like(user, { address: { town: 'a' } });

near(user.id, 2, 0.1);
near(1, user.id, { relative: 0.1 });
near([1], [2], 1);
near(new Date(), new Date(), 1);
// @ts-expect-error a string is no number
near('a', 1, 0.1);
// @ts-expect-error a date is no number
near(1, new Date(), 1);
// @ts-expect-error a number holds nothing
empty(5);

contains(colour, 'r');
contains(users, user);
contains(new Map<string, number>(), 'a');
containsRun(user.tags, ['a']);
sameMembers(new Set(user.tags), ['a', where((tag) => tag.length > 1)]);
subset(['a'], user.tags);
// @ts-expect-error the elements are users
contains(users, 'a');
// @ts-expect-error a Map is searched by key
contains(new Map<string, number>(), 1);
equal(users, [{ ...user, id: where((id) => id > 0) }]);
like({ users }, { users: [{ name: where((name) => name.length > 0) }] });
contains(users, { ...user, id: where((id) => id > 0) });
// @ts-expect-error the elements are strings
sameMembers(user.tags, [1]);
// @ts-expect-error a string is no collection
sameMembers('ab', 'ba');

throws(
  () => 1,
  where((error: HttpError) => error.status > 400),
);
is<Promise<boolean>>(rejects(later, HttpError));
is<Promise<boolean>>(eventually(() => true));
is<number>(caught(() => 1, HttpError).status);
is<number>(caught(() => JSON.parse(''), HttpError).status);
is<Promise<HttpError>>(caught(() => later, HttpError));
is<number | undefined>(findCause(new Error(), HttpError)?.status);
contains(new Uint8Array(2), Uint8Array.of(0));
contains(new Uint8Array(2), 0);

const isText = definePredicate(
  (value: unknown): value is string => typeof value === 'string',
  ({ args: [value], print }) => print(value),
);
if (isText(anything)) is<string>(anything);
const longer = definePredicate(
  (text: string, limit: number) => ({ result: text.length > limit, length: text.length }),
  ({ seen }) => seen.length.toFixed(),
);
is<boolean>(longer('a', 1));
// @ts-expect-error the arguments are those of the test
longer(1, 1);
const exists = definePredicate(
  async (path: string) => path !== '',
  ({ args: [path] }) => path,
);
is<Promise<boolean>>(exists('a'));

class Money {
  private constructor(readonly cents: number) {}
}
defineType(Money, (money) => money.cents.toFixed());
// @ts-expect-error the function returns nothing
defineType(Money, () => {});
