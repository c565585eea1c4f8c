import { realmWide } from '../base/realm-wide.js';
import type { Note } from '../model/note.js';
import type { Scope, ScopeStorage } from '../model/scope.js';
import type { Configuration } from '../model/settings.js';

/** Everything that the runtime remembers between calls. */
export interface State {
  /** What `configure` has set and not undone, oldest first. */
  configurations: Configuration[];
  /** Told of every check, passing or not. A runner sets it to count assertions. */
  watch: ((site: unknown) => void) | undefined;
  /** The note of the predicate that returned last. */
  note: Note | undefined;
  /** The notes of asynchronous predicates, by the promise that each returned. */
  promisedNotes: WeakMap<object, Note>;
  storage: ScopeStorage | undefined;
  /** Finds the test for a runner that cannot wrap its tests in a scope. */
  findTestScope: (() => Scope | undefined) | undefined;
}

/** One for all the copies of the runtime. */
export const state: State = /* @__PURE__ */ realmWide<State>('state.1', () => ({
  configurations: [],
  watch: undefined,
  note: undefined,
  promisedNotes: new WeakMap(),
  storage: undefined,
  findTestScope: undefined,
}));
