/** Never settles. Its timer keeps the process alive until the test is over. */
module.exports = (t) =>
  new Promise(() => {
    const timer = setInterval(() => {}, 60_000);
    t.signal.addEventListener('abort', () => clearInterval(timer));
  });
