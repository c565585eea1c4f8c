import assert from 'node:assert';
import { i18n } from '@lingui/core';
import { msg, plural, t } from '@lingui/core/macro';
import { must } from 'checkmust';
import importAll from 'import-all.macro';
import _, { max } from 'lodash';

i18n.loadAndActivate({ locale: 'en', messages: {} });
const name = 'Ada';
const counts = [1, 2];
const count = 2;

assert.strictEqual(t`Hello ${name}`, 'Hello Ada');
assert.strictEqual(msg`Hello ${name}`.message, 'Hello {name}');
must(msg({ message: `Bye ${name}` }).message === 'Bye {name}');
assert.strictEqual(plural(count, { one: '# book', other: '# books' }), '2 books');

assert.strictEqual(_.sum(counts), 3);
must(_.map(counts, _.identity).length === max(counts));

assert.strictEqual(importAll.sync('./files/*.js')['./files/one.js'].number, 1);
must(Object.keys(importAll.deferred('./files/*.js')).length === 1);

must(_.sum(counts) > 3);
