import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isInside, withSlashes } from '../base/paths.js';
import { isComponent } from '../base/components.js';

/** Where this package is linked into a project, its own files are not under node_modules. */
const OWN_BUILD = /[\\/]dist[\\/](esm|cjs)$/.test(dirname(fileURLToPath(import.meta.url)))
  ? dirname(dirname(fileURLToPath(import.meta.url)))
  : undefined;

/** The path in a bundler's module id, if that module is a project's own source. */
export function fileToRewrite(id: string): string | undefined {
  const [file = '', query] = id.split('?');
  const path = withSlashes(file);
  if (/^\0|\/node_modules\/|\.d\.[cm]?ts$/.test(path)) return undefined;
  if (OWN_BUILD && isInside(OWN_BUILD, file)) return undefined;
  // With a query, a component's id names a part of what has been rewritten whole.
  if (isComponent(path)) return query === undefined ? file : undefined;
  return /\.[cm]?[jt]sx?$/.test(path) && !/(^|&)(raw|url)\b/.test(query ?? '') ? file : undefined;
}

/** The same question of a path on disk, in which a `?` starts no query. */
export function isProjectSource(path: string): boolean {
  return fileToRewrite(path.replaceAll('?', '_')) !== undefined;
}
