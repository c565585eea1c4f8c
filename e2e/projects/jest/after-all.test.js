const { check } = require('checkmust');

let release, job;

afterAll(() => {
  release();
  return job;
});

test('starts a job', () => {
  job = new Promise((resolve) => (release = resolve)).then(() =>
    check(false, `run by ${process.argv[1]}`),
  );
});
