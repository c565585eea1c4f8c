// The names of a site's temporaries, and the code that only moves values between them. Sites share
// all of it: a file has thousands of slots, but few names.
import { assign, assignAll, type Code, name, ORIGINAL, ZERO } from '../edits.js';

/** A series of names. The first holds the site, and the others are slots. */
export class Temporaries {
  readonly #names: string[] = [];
  readonly #stores: Code[] = [];
  readonly #firsts: string[][] = [];
  readonly #arguments = new Map<number, Code[]>();

  constructor(private readonly nameAt: (index: number) => string) {}

  name(index: number): string {
    return (this.#names[index] ??= this.nameAt(index));
  }

  /** Assigns the user's expression to one of them. */
  store(index: number): Code {
    return (this.#stores[index] ??= assign([this.name(index)], ORIGINAL));
  }

  first(count: number): string[] {
    return (this.#firsts[count] ??= Array.from({ length: count }, (_, index) => this.name(index)));
  }

  /** Lets go of the values, and then of the site. */
  release(count: number): Code[] {
    const [site, ...slots] = this.first(count) as [string, ...string[]];
    return [...assignAll(slots, name(site)), assign([site], ZERO)];
  }

  /** The arguments that hand `count` of them to the runtime, after `padding`. */
  arguments(count: number, padding: readonly Code[], releases: boolean): Code[] {
    const key = count * 8 + padding.length * 2 + Number(releases);
    let args = this.#arguments.get(key);
    if (!args) {
      args = [...padding, ...this.first(count).map(name), ...(releases ? this.release(count) : [])];
      this.#arguments.set(key, args);
    }
    return args;
  }
}
