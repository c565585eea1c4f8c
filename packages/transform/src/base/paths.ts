// Paths are compared through `relative`, which knows that on Windows `c:\a` and `C:\A` are one.
import { isAbsolute, relative, sep } from 'node:path';

export function isSamePath(one: string, other: string): boolean {
  return relative(one, other) === '';
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== '..';
}

export function withSlashes(path: string): string {
  return path.replaceAll('\\', '/');
}
