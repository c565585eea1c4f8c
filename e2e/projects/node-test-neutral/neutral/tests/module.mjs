import { test } from 'node:test';
import logFor from '../log.js';

const log = logFor('module.mjs');

await test('is awaited', () => log(new Error('in a module').stack));
test('is chosen', { only: true }, () => log('chosen'));
