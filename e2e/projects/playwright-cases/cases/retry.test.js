import { check } from 'checkmust';
import { info, retried } from '../runner.js';

retried('passes on its second try', () => {
  check(info().retry === 1);
});

retried('fails on every try', () => {
  check(info().retry < 0);
});
