import assert from 'node:assert';
import { must } from 'checkmust';
import typia, { is } from 'typia';
import { valid } from './validation';

interface User {
  name: string;
}
const user: User = { name: 'Ada' };
const answer = { body: 7 };

assert.ok(typia.is<User>(user));
assert.equal(valid(user).name, 'Ada');
must(!is<User>(answer.body) && typia.createIs<User>()(user));

must(typia.is<User>(answer));
