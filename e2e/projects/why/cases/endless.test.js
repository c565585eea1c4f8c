import { writeFileSync } from 'node:fs';
import { countTo } from '../src/shop.js';

it('never ends', () => {
  if (process.env.PID_FILE) writeFileSync(process.env.PID_FILE, String(process.pid));
  countTo(1);
});
