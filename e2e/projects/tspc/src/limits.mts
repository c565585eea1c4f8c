export const cap: unknown = 3;
