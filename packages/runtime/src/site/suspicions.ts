/** The warnings that the build gives where the source shows the mistake, and otherwise the test. */
export const SUSPICIONS = {
  list: 'This condition is an array, which is truthy even when empty. Use some or every, or compare its length.',
  index:
    'This condition is a position, which is truthy when it is -1 for "not found", and falsy when it is 0. Use includes or some, or compare it.',
  uncalled:
    "This condition is a function, which is always truthy. Call it, or write typeof … === 'function' if it only has to exist.",
  want: 'The second argument is a message, and is not compared with the first. Compare them, as in got === want.',
  anyError: 'is undefined, so any error passes. Mend the name, or leave it out.',
} as const;
