// Compiled by types.test.ts, and never run.
import { mock } from 'node:test';
import { expect as jestExpect } from 'expect';
import { Map as ImmutableMap } from 'immutable';
import * as jest from 'jest-mock';
import { observable } from 'mobx';
import sinon from 'sinon';
import { expect, vi } from 'vitest';
import { calledWith, contains, where } from '../../src/index.js';

declare function save(user: { id: number }, mode?: 'draft'): void;
declare function read(path: string): Uint8Array;
declare function read(handle: number, length: number): string;
declare class Client {
  constructor(url: string);
}
const store = { save };

calledWith(save, { id: 1 });
calledWith(vi.mocked(save), { id: expect.any(Number) }, 'draft');
calledWith(vi.fn(save), { id: where((id) => id.toFixed() === '1') });
calledWith(
  save,
  where((user) => user.id > 0),
);
calledWith(vi.spyOn(store, 'save'), expect.objectContaining({ id: 1 }));
calledWith(
  vi.fn(() => {}),
  7,
);
calledWith(
  vi.fn(),
  where((n: number) => n > 0),
);
calledWith(read, 'a.txt');
calledWith(read, 3, 10);
calledWith(Client, 'http://localhost');
calledWith(jest.fn(save), { id: jestExpect.any(Number) });
calledWith(jest.spyOn(store, 'save'), jestExpect.anything());
calledWith(mock.fn(save), { id: 1 });
calledWith(mock.method(store, 'save'), { id: 1 });
calledWith(sinon.spy(store, 'save'), sinon.match.object);
// @ts-expect-error the calls are no mock
calledWith(vi.fn().mock.calls, 1);
// @ts-expect-error nor is what the mock returned
calledWith(vi.fn(save)({ id: 1 }), 1);

contains(vi.fn(() => {}).mock.calls, [7]);
contains(vi.fn(save).mock.calls, [{ id: 1 }]);
// @ts-expect-error these calls have a type
contains(vi.fn(save).mock.calls, [7]);
contains(observable.map({ a: 1 }), 'a');
contains(ImmutableMap<string, number>(), 'a');
