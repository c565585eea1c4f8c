import logFor from '../log.js';

const loaded = await Promise.resolve('after an await');

describe('an ES module', () => it('is loaded', () => logFor('module.mjs')(loaded)));
