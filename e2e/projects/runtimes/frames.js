// Prints the line at which the stack of each kind of failure starts.
import { caught, check, must, unreachable, unwrap } from 'checkmust';

const FAILURES = {
  check: () => void check(1 > 2),
  must: () => void must(1 > 2),
  unwrap: () => void unwrap(null),
  unreachable: () => void unreachable(),
  caught: () => void caught(() => 1),
};

for (const [name, fail] of Object.entries(FAILURES)) {
  try {
    fail();
  } catch (error) {
    console.log(name, /^ +at .*?(\w+\.js:\d+):\d+/m.exec(error.stack)?.[1]);
  }
}
