// The code under test.
import Fastify from 'fastify';

export function createApp() {
  const app = Fastify();
  app.post('/users', (request, reply) =>
    request.body.email?.includes('@')
      ? reply.code(201).send({ id: 1 })
      : reply.code(400).send({ error: 'email is not valid' }),
  );
  app.get('/orders', (_, reply) => reply.code(500).send({ error: 'no such table: orders' }));
  return app;
}

export const charge = (amount) =>
  amount > 100 ? { ok: false, error: new Error('card declined') } : { ok: true };

export const importRows = (rows) => ({
  imported: rows.filter((row) => row.sku).length,
  rows: Array.from({ length: 40 }, (_, id) => ({ id })),
  startedAt: new Date(0),
  errors: rows.flatMap((row, index) => (row.sku ? [] : `row ${index} has no sku`)),
});

export const parsePort = (text) => parseInt(text);
export const readPort = (config) => config.server.port;
export const slug = (title) => title.toLowerCase().replace(' ', '-');
export const lex = (text) => ({ token: text === '+' ? 'plus' : 'word', at: 0 });
export const loadUser = (name) => ({ name, roles: ['editor'], password: 'hunter2' });
