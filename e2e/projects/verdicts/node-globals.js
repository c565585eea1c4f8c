import { it } from 'node:test';

globalThis.it = it;
