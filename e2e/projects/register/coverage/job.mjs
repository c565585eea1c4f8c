import { must } from 'checkmust';
import { parentPort } from 'node:worker_threads';

must(parentPort !== null && typeof parentPort.postMessage === 'function');
parentPort.on('message', function never() {
  parentPort.close();
});
parentPort.postMessage('ready');
