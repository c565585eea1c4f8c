// What `register.ts` loads under Deno.
import { registerInDeno } from '../deno/register.js';

registerInDeno();
