// What `register.ts` loads under Node.
import { registerInNode } from '../node/register.js';

registerInNode();
