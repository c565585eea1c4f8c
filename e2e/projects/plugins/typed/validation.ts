export { assert as valid } from 'typia';
