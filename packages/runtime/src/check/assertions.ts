// The assertions and their error as programs import them, each with the profile that it brings along.
import { PRODUCTION, TEXT } from '../report/profiles.js';
import { format } from '../report/render/format.js';
import { makeCheck, makeMust, makeUnreachable, makeUnwrap } from './bare-assertions.js';
import { CheckError as BareError } from './check-error.js';
import { __tested, withEntryPoints } from './generated.js';

/** Text to show with a failure. A function is called only on failure. */
export type Message = string | (() => string);

/**
 * Any value but a promise, which would be a missing `await`. It infers the type of `then` and not of
 * the value, since a conditional type on the value itself would reject every generic one.
 */
export type Condition<Then> = ({ then: Then } | NonNullable<unknown> | null | undefined | void) &
  (0 extends 1 & Then
    ? unknown
    : [Then] extends [(...args: never[]) => unknown]
      ? 'This condition is a promise. Add await.'
      : unknown);

/**
 * A soft assertion: when the condition is false, the test fails and carries on. Where no test or
 * `onFailure` is listening, it throws like {@link must}.
 *
 * @example
 * check(cart.total === 120, 'the discount applies once');
 */
export const check: <Then>(condition: Condition<Then>, message?: Message) => boolean =
  /* @__PURE__ */ withEntryPoints(/* @__PURE__ */ makeCheck(PRODUCTION));

/**
 * A hard assertion: throws a {@link CheckError} when the condition is false, and narrows types.
 *
 * @example
 * must(user !== undefined);
 * user.name; // no longer possibly undefined
 */
export const must: <Then>(condition: Condition<Then>, message?: Message) => asserts condition =
  /* @__PURE__ */ withEntryPoints(/* @__PURE__ */ makeMust(PRODUCTION));

/**
 * Returns the value, or throws a {@link CheckError} when it is `null` or `undefined`.
 *
 * @example
 * const admin = unwrap(users.find((user) => user.admin));
 */
export const unwrap: <Value>(value: Value, message?: Message) => NonNullable<Value> =
  /* @__PURE__ */ withEntryPoints(/* @__PURE__ */ makeUnwrap(PRODUCTION));

/**
 * Throws a {@link CheckError}. With a value, it compiles only where every case has been handled.
 *
 * @example
 * switch (shape.kind) {
 *   case 'circle': return circle(shape);
 *   default: unreachable(shape);
 * }
 */
export const unreachable: (value?: never) => never = /* @__PURE__ */ withEntryPoints(
  /* @__PURE__ */ makeUnreachable(PRODUCTION),
);

/**
 * What a failed `must` throws. Its message is the report.
 *
 * @example
 * if (error instanceof CheckError) console.log(error.failure.tag);
 */
export const CheckError: typeof BareError = /* @__PURE__ */ Object.assign(BareError, { format });
export type CheckError = BareError;

/** Code in mode 'text' imports these instead, and calls no other entry point than `__tested`. */
function forText(make: (profile: typeof TEXT) => object): object {
  return Object.defineProperty(make(TEXT), '__tested', { value: __tested });
}

/** @internal */
export const __check = /* @__PURE__ */ forText(makeCheck);
/** @internal */
export const __must = /* @__PURE__ */ forText(makeMust);
/** @internal */
export const __unwrap = /* @__PURE__ */ forText(makeUnwrap);
/** @internal */
export const __unreachable = /* @__PURE__ */ forText(makeUnreachable);
