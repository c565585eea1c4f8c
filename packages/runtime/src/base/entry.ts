/** The function that the user called. The stack starts at its caller. */
export type Entry = (...args: never[]) => unknown;
