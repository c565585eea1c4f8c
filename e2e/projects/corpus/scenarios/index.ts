// Each scenario uses a package as its users do, and returns what came of it as JSON data.
import { arrays, queues } from './javascript';
import { drafts } from './immer';
import { collections, json } from './lumino';
import { streams } from './rxjs';
import { terminal } from './xterm';
import { schemas } from './zod';

export const scenarios = {
  arrays,
  queues,
  drafts,
  collections,
  json,
  streams,
  terminal,
  schemas,
};
