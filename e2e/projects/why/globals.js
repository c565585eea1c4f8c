// Gives node:test the globals that the other runners have.
import { beforeEach, describe, it } from 'node:test';

Object.assign(globalThis, { beforeEach, describe, it });
