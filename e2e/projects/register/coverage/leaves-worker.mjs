import { Worker } from 'node:worker_threads';

new Worker(new URL('./job.mjs', import.meta.url)).on('message', () => process.exit());
