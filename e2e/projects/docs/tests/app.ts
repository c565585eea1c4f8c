// The server of the README's example.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';

export async function app(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { email } = (await json(request)) as { email: string };
  const isValid = /^\S+@\S+\.\S+$/.test(email);
  response.writeHead(isValid ? 201 : 400, { 'content-type': 'application/json' });
  response.end(JSON.stringify(isValid ? { email } : { error: 'email needs a domain' }));
}
