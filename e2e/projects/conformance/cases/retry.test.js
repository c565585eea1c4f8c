import { check } from 'checkmust';
import { retried } from '../runner.js';

let tries = 0;

retried('passes on its second try', () => {
  check(++tries === 2);
});

retried('fails on every try', () => {
  check(tries < 0);
});
