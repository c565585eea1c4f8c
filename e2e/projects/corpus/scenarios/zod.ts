// Generic classes, namespaces, enums and async methods.
import * as z from 'zod/src/v3/types';

enum Role {
  Admin,
  Guest,
}

export async function schemas() {
  const address = z.object({ city: z.string().trim().min(2), zip: z.string().regex(/^\d+$/) });
  const shape = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('dot') }).strict(),
    z.object({ kind: z.literal('box'), side: z.number().positive().multipleOf(0.5) }),
  ]);
  const user = z.object({
    id: z.union([z.string().uuid(), z.number().int().max(99)]),
    mail: z.string().email().toLowerCase().optional(),
    host: z.string().ip().or(z.string().url()).nullable(),
    since: z
      .string()
      .datetime()
      .pipe(z.coerce.date().min(new Date(0))),
    role: z.nativeEnum(Role).default(Role.Guest),
    size: z.enum(['s', 'm']).catch('s'),
    homes: z.array(address.partial().extend({ floor: z.number() })).nonempty(),
    pair: z.tuple([z.boolean(), z.lazy(() => shape)]).rest(z.null()),
    scores: z.record(z.preprocess(Number, z.number().finite())),
    both: address.pick({ city: true }).and(address.omit({ city: true })),
    tags: z
      .set(z.string())
      .max(2)
      .transform((tags) => Array.from(tags)),
    name: z.string().refine((name) => name !== 'root', 'taken'),
  });
  const good = {
    ...{ id: 7, mail: 'Ada@example.com', host: '10.0.0.1', since: '2020-01-02T03:04:05Z' },
    ...{ homes: [{ floor: 2 }], pair: [true, { kind: 'box', side: 1.5 }, null], name: 'ada' },
    ...{ scores: { a: '1' }, both: { city: ' Oslo ', zip: '1' }, tags: new Set(['x']) },
  };
  const bad = {
    ...{ id: 100.5, mail: 'ada', host: 'nowhere', since: 'today', role: 5, homes: [] },
    ...{ pair: [1, { kind: 'dot', side: 1 }], scores: { a: 'x' }, both: { city: 'O', zip: 'x' } },
    ...{ tags: new Set(['x', 'y', 3]), name: 'root' },
  };
  const results = [];
  for (const input of [good, bad, null]) {
    for (const result of [user.safeParse(input), await user.safeParseAsync(input)])
      results.push(result.success ? result.data : [result.error.format(), result.error.flatten()]);
  }
  const double = z.function().args(z.number()).returns(z.number());
  return [results, double.implement((number) => number * 2)(4)];
}
