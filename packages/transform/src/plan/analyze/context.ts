import type { ResolvedOptions, Warning } from '../../base/options.js';
import type { Source } from '../../base/source.js';
import type { Edit, Range } from '../edits.js';
import type { Modules } from './modules.js';
import type { Origin } from './origin.js';
import type { Call } from './syntax.js';
import type { Tree } from './tree.js';

export interface Checker {
  /** Whether this property is a member of a `const enum`, which the compiler replaces whole. */
  isInlined(member: Range): boolean;
  /** Whether this imported name leads to a package, through however many files of the project. */
  isFromPackage(name: Range): boolean;
}

/** What a host knows about a file besides its text. */
export interface Circumstances {
  /** The compiler emits the file as a script or as CommonJS, so it can use `require`. */
  script?: boolean | undefined;
  /** The script of a Vue or Svelte component, whose compiler gives top-level variables a meaning. */
  component?: boolean | undefined;
  /** Coverage is measured on the compiled text, which must then gain no function. */
  coverage?: boolean | undefined;
  /** The file will run as an ES module, whatever its name and its package say. */
  esm?: boolean | undefined;
  /** Each test announces its checks, so that the runner can tell which never ran. */
  markTests?: boolean | undefined;
  /** Takes each error that would stop the build, and planning goes on. */
  onError?: ((error: Warning) => void) | undefined;
  /** Called when the plan depends on files besides this one, of which a cache would know nothing. */
  onOtherFiles?: (() => void) | undefined;
  /** React Compiler is among the host's plugins. */
  reactCompiler?: boolean | undefined;
  /** What the type checker knows, where the host has one. */
  checker?: Checker | undefined;
  /** The starts of calls that must do without temporaries. */
  whole?: ReadonlySet<number> | undefined;
}

/** What a call calls. */
export interface Callee {
  origin: Origin | undefined;
  /** The way to it from our package, if it is ours. */
  exported: string | undefined;
  /** How many of its arguments are captured, if it is an upgraded assertion; otherwise 0. */
  upgraded: number;
}

export interface Plan {
  edits: Edit[];
  warnings: Warning[];
}

/** One file, while it is being planned. */
export interface Context extends Circumstances, Plan {
  source: Source;
  options: ResolvedOptions;
  tree: Tree;
  modules: Modules;
  /** Whether it may import checkmust itself, and is not here only for `upgrade`. */
  usesOurs: boolean;
  /** Of the calls that have been looked up. */
  callees: Map<Call, Callee>;
}
