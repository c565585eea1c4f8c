import { appendFileSync } from 'node:fs';
import { version } from 'vitest/package.json';

export const log = (...parts) => appendFileSync(process.env.EVENT_LOG, `${parts.join(' ')}\n`);

/** Whether Vitest has around-hooks, and the other additions of 4.1. */
export const isModern = !/^(3|4\.0)\./.test(version);
