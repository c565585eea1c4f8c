import { appendFileSync } from 'node:fs';

export const log = (event) => appendFileSync(process.env.EVENT_LOG, `${event}\n`);
