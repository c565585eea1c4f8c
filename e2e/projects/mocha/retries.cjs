const { check } = require('checkmust');

/** A test with two retries, whose body and `afterEach` fail a check on the tries that are listed. */
function retried(title, { body = [], hook = [], skip = [] }) {
  describe(title, function () {
    this.retries(2);
    const steps = [];
    let tries = 0;
    beforeEach(() => void steps.push(`before${++tries}`));
    afterEach(() => {
      steps.push('after');
      check(!hook.includes(tries), `in afterEach of try ${tries}`);
    });
    after(() => console.log(`${title}: ${steps.join(' ')}`));
    it(title, async function () {
      if (skip.includes(tries)) this.skip();
      steps.push(`body${this.test.currentRetry() + 1}`);
      check(!body.includes(tries), `in the body of try ${tries}`);
    });
  });
}

retried('passes: hook', { hook: [1] });
retried('passes: body and hook', { body: [1], hook: [1] });
retried('passes: hook, then body', { hook: [1], body: [2] });
retried('passes: body, then hook', { body: [1], hook: [2] });
retried('fails: hook every time', { hook: [1, 2, 3] });
retried('fails: hook, then a skip', { hook: [1], skip: [2] });
