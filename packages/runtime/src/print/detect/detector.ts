// The secrets of a report in a test, which shows far more of a program's data than one in
// production. Besides names, it goes by the environment, by shapes and by pairs.
import { hostProcess } from '../../base/environment.js';
import { isObject } from '../../base/realms.js';
import { orUndefined, peek } from '../../base/reflect.js';
import type { Settings } from '../../model/settings.js';
import { isKind } from '../../value/type-of.js';
import { partsOf } from '../../value/view.js';
import type { Span } from '../mask.js';
import { SEARCHED } from '../secret-forms.js';
import type { NamedSpan } from '../secret-names.js';
import { Secrets } from '../secrets.js';
import { Environment, isDistinctive } from './environment.js';
import { isLexerToken } from './lexer-token.js';
import { isHarmless, suggestsSecret, suggestsSecretBytes } from './names.js';
import { pairsIn } from './pairs-in-text.js';
import { pairsAmong, type Part } from './pairs.js';
import { shapesIn } from './shapes.js';

/** Parts looked at in one object, which is as many as a verbose report prints. */
const PARTS = 1000;
/** A module or a mock with no more members than this is short enough to print. */
const SMALL_MODULE = 12;

/** What a profile is given, to make the secrets of each report. `isToken` knows a lexer's tokens. */
export function detectSecrets(settings: Settings, isToken = isLexerToken): Secrets {
  return new DetectedSecrets(settings, isToken);
}

class DetectedSecrets extends Secrets {
  readonly #settings: Settings;
  /** The objects that have been looked at, each with its label if it has one. */
  readonly #labels = new WeakMap<object, string | undefined>();
  #environment: Environment | undefined;
  #ofEnvironment: Secrets | undefined;
  #lastShapes: { text: string; spans: Span[] } | undefined;

  constructor(
    settings: Settings,
    private readonly isToken: typeof isLexerToken,
  ) {
    super(settings);
    this.#settings = settings;
  }

  override hasSecretName(value: unknown, name: unknown): boolean {
    const isNamed = super.hasSecretName(value, name);
    // The user's own rule for names is the whole rule.
    if (typeof name !== 'string' || this.#settings.redact !== undefined) return isNamed;
    if (isNamed) return !isHarmless(name, value) && !this.isToken(value, name);
    if (typeof value === 'string') return suggestsSecret(name, value);
    return suggestsSecretBytes(name) && !!orUndefined(() => isKind(value, 'bytes'));
  }

  override hasWhole(value: unknown): boolean {
    if (super.hasWhole(value)) return true;
    if (typeof value !== 'string' || !this.#masks || value.length > SEARCHED) return false;
    const isWhole = ({ start, end }: Span): boolean => end - start === value.length;
    return this.#environmentSecrets().hasWhole(value) || this.#shapesIn(value).some(isWhole);
  }

  override has(value: unknown, key?: unknown): boolean {
    if (isObject(value)) this.#lookAt(value);
    return super.has(value, key);
  }

  override labelOf(value: unknown): string | undefined {
    return isObject(value) ? this.#lookAt(value) : undefined;
  }

  override knownSpansIn(text: string, shortest: number): Span[] {
    const known = super.knownSpansIn(text, shortest);
    if (!this.#masks) return known;
    return [
      ...known,
      ...this.#environmentSecrets().knownSpansIn(text, shortest),
      ...this.#variables().copyIn(text),
      ...this.#shapesIn(text),
    ];
  }

  protected override namedIn(text: string): NamedSpan[] {
    if (!this.#masks) return [];
    const isTelling = ({ name, start, end }: NamedSpan): boolean =>
      this.#settings.redact !== undefined || !isHarmless(name, text.slice(start, end));
    return [
      ...super.namedIn(text).filter(isTelling),
      ...pairsIn(text, (name, value) => this.hasSecretName(value, name)),
      ...this.#shapesIn(text).map((span) => ({ ...span, name: '' })),
    ];
  }

  get #masks(): boolean {
    return this.#settings.redact !== false;
  }

  /** Each text is asked about several times in a row, and may be a whole source file. */
  #shapesIn(text: string): Span[] {
    if (this.#lastShapes?.text !== text) this.#lastShapes = { text, spans: shapesIn(text) };
    return this.#lastShapes.spans;
  }

  #variables(): Environment {
    return (this.#environment ??= new Environment());
  }

  /** Kept apart, so that a large environment leaves room for the report's own secrets. */
  #environmentSecrets(): Secrets {
    if (this.#ofEnvironment) return this.#ofEnvironment;
    const secrets = new Secrets({ ...this.#settings, redact: undefined });
    for (const value of this.#variables().secrets(this.#settings)) secrets.add(value);
    for (const value of this.#variables().values()) {
      for (const { name, start, end } of this.namedIn(value.slice(0, SEARCHED))) {
        const secret = value.slice(start, end);
        if (isDistinctive(secret)) secrets.add(secret, name);
      }
    }
    return (this.#ofEnvironment = secrets);
  }

  /** Remembers the secrets among an object's pairs, and gives its label. */
  #lookAt(value: object): string | undefined {
    if (this.#labels.has(value)) return this.#labels.get(value);
    const label = orUndefined(() => {
      const host = hostProcess();
      if (value === globalThis) return '[globalThis]';
      if (value === host) return '[process]';
      if (value === host?.env) return '[environment]';
      if (isKind(value, 'bytes')) return undefined;
      const parts = partsOf(value, PARTS);
      if (this.#variables().isCopy(parts)) return '[environment]';
      for (const [name, text] of pairsAmong(parts)) this.has(text, name);
      return parts.length > SMALL_MODULE && isModule(value, parts) ? '[module]' : undefined;
    });
    this.#labels.set(value, label);
    return label;
  }
}

/** A CommonJS module, a mock or a client has no mark. It is known by being mostly functions. */
export function isModule(value: object, parts: Part[] = partsOf(value, PARTS)): boolean {
  if (peek(value, Symbol.toStringTag) === 'Module' || peek(value, '__esModule')) return true;
  const functions = parts.filter(([, part]) => typeof part === 'function');
  return isKind(value, 'plain', 'instance') && functions.length > parts.length * 0.6;
}
