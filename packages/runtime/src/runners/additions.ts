// What upgraded assertions have to add to their errors. An error is left as it is for as long as code
// can catch it, and gains its text only once the runner has it as the failure of a test.
import type { Additions } from '../model/scope.js';
import { withoutFalseFrames } from './error-text.js';
import { isSameError } from './same-error.js';

/** A test may catch any number of errors, so only the latest are kept. */
const KEPT = 100;

export class TryAdditions implements Additions {
  #thrown: { error: unknown; text: string | undefined }[] = [];
  #later: Parameters<Additions['addLater']>[0][] = [];
  readonly #settled = new Set<unknown>();

  constructor(
    readonly caught: () => unknown[],
    private readonly show: (error: Error, text: string) => void,
  ) {}

  add(error: unknown, text: string | undefined): void {
    this.#thrown = [...this.#thrown.slice(1 - KEPT), { error, text }];
  }

  addLater(textFor: (error: unknown) => string | undefined): void {
    this.#later = [...this.#later.slice(1 - KEPT), textFor];
  }

  /** Gives each error that has failed the test its text, once. */
  settle(caught: unknown[]): void {
    if (this.#thrown.length + this.#later.length === 0) return;
    for (const error of caught.filter((one) => !this.#settled.has(one))) {
      this.#settled.add(error);
      try {
        const text = this.#textFor(error);
        if (text) this.show(error as Error, withoutFalseFrames(text));
      } catch {
        // The error itself matters more, and may be frozen or no object.
      }
    }
  }

  clear(): void {
    this.#thrown = [];
    this.#later = [];
  }

  #textFor(caught: unknown): string | undefined {
    // A helper that gives up may throw an error of its own, with the last one as its cause.
    const { cause } = Object(caught) as Error;
    const isCaught = (error: unknown): boolean =>
      isSameError(error, caught) || (!!cause && isSameError(error, cause));
    // Errors of one line in a loop have one stack, which is all that some runners keep of them.
    const thrown =
      this.#thrown.find(({ error }) => error === caught) ??
      this.#thrown.findLast(({ error }) => isCaught(error));
    if (thrown) return thrown.text;
    // Of several that it may come from, none is guessed at.
    const texts = new Set(this.#later.flatMap((textFor) => textFor(caught) ?? []));
    return texts.size === 1 ? [...texts][0] : undefined;
  }
}

/**
 * With `stackOnly`, the runner prints an error's stack, and makes more of its message than text.
 * With `followsDiff`, it puts a diff between the two.
 */
export function amend(
  error: { message?: string; stack?: string; diff?: unknown },
  text: string,
  stackOnly = false,
  followsDiff = false,
): void {
  const { message = '', stack = '' } = error;
  const start = message ? stack.indexOf(message) : -1;
  const frames = stack.search(/\n +at |$/);
  const end = start < 0 ? frames : start + message.length;
  // A diff brings a blank line of its own. Vitest's comes after the text.
  const before = followsDiff || stack[end - 1] === '\n' ? '\n' : '\n\n';
  // Node's `diff` is only the name of a style.
  const precedesDiff = typeof error.diff === 'string' && error.diff.includes('\n');
  const added = before + text + (precedesDiff ? '' : '\n');
  error.stack = stack.slice(0, end) + added + stack.slice(end);
  if (!stackOnly) error.message = message + added;
}
