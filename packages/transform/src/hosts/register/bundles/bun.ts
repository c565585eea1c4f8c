// What `register.ts` loads under Bun.
import { registerInBun } from '../bun/register.js';

registerInBun();
