export { check } from 'checkmust';
