import { check } from 'checkmust';
import { golden } from 'checkmust/kit';

test('report', () => {
  check(golden(`Total: ${process.env.TOTAL}\n`, 'golden/report.txt'));
});

test('one file twice', () => {
  check(golden('first', 'golden/twice.txt'));
  check(!golden('second', 'golden/twice.txt'));
});
