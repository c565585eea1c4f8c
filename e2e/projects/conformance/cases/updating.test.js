import { test } from '../runner.js';
import { runningTry } from '../running-try.js';

test('asks', () => console.log(`updating: ${runningTry().updating}`));
