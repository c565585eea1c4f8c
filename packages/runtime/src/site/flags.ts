// What the planner found out about a call, as capital letters among the flags of its site. Compiled
// code outlives the release that made it: add letters, and never reuse one.

/** The call is in the callback of a helper that retries or shrinks, and that needs a throw. */
export const THROWS = 'T';

/** The user's code may run between a throw here and the runner's catching it, and change values. */
export const MAY_BE_CAUGHT = 'C';

/** The source around an upgraded assertion means to catch its error: to retry, or to test it. */
export const MEANT_TO_BE_CAUGHT = 'E';

/** The condition calls a method that gives a list, if it is the language's own. */
export const MAY_BE_LIST = 'L';
/** The condition calls a method that gives a position, if it is the language's own. */
export const MAY_BE_INDEX = 'I';
/** The condition only names something, which may be a function that was not called. */
export const MAY_BE_FUNCTION = 'N';
/** The second argument may be a wanted value, and no message. */
export const MAY_BE_WANT = 'W';
/** The option `suspect` is `'fail'`. */
export const SUSPECT_FAILS = 'F';

/** A returned predicate stands under `!`, so it fails by being true. */
export const NEGATED = 'X';

// The roles of a value that is given to `__tested`.
export const GOES_ON_IF_TRUE = '&';
export const GOES_ON_IF_FALSE = '|';
export const WHOLE = '=';
