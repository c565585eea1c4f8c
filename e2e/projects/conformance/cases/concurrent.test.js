import { check } from 'checkmust';
import { together } from '../runner.js';
import { gate } from '../support.js';

const [started, failed] = [gate(), gate()];

together({
  async guilty() {
    await started.opened;
    try {
      check(false, 'mine');
    } finally {
      failed.open();
    }
  },
  async innocent() {
    started.open();
    await failed.opened;
    check(true);
  },
});
