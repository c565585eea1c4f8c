import { realmWide } from '../base/realm-wide.js';
import type { Note } from '../model/note.js';
import type { Profile } from '../model/profile.js';
import type { Scope, ScopeStorage } from '../model/scope.js';
import type { Configuration } from '../model/settings.js';

/** What the runtime remembers between calls. Other releases read it: see docs/site-format.md. */
export interface State {
  /** What `configure` has set and not undone, oldest first. */
  configurations: Configuration[];
  /** Told of every check, passing or not. A runner sets it to count assertions. */
  watch: ((site: unknown) => void) | undefined;
  /** The note of the predicate that returned last. */
  note: Note | undefined;
  /** The promises that predicates returned, each with its note once it has settled. */
  promisedNotes: WeakMap<object, Note | undefined>;
  storage: ScopeStorage | undefined;
  /** Finds the test for a runner that cannot wrap its tests in a scope. */
  findTestScope: (() => Scope | undefined) | undefined;
  /** Only an earlier release's adapter reads this, and it has no reports of its own. */
  reporter?: Profile;
  /** Whether the assertions are loaded. An adapter in a browser then loads the test profile early. */
  hasChecks?: true;
  /** Whether code that is compiled with `upgrade: true` has been loaded. */
  hasUpgrades?: true;
  /** Shown each condition that passed without being `true`. Tests set it, to warn of accidents. */
  suspect?: (condition: unknown, message: unknown, site: unknown) => void;
  /** The work of `__tested`, from the first asynchronous predicate on. Other bundles go without it. */
  tested?: (value: unknown, condition: string, role: string) => unknown;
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
