// The files that were rewritten, for whatever has to lead a position back to the user's text.
import { fileURLToPath } from 'node:url';
import {
  BroadcastChannel,
  isMainThread,
  type MessagePort,
  receiveMessageOnPort,
} from 'node:worker_threads';
import type { Settings } from './settings.js';

export interface Rewritten {
  path: string;
  /** The thread that runs it. */
  thread: number;
  source: string;
  code: string;
  mappings: string;
  /** Whether it names a source map of its own, and so was not given ours. */
  hasOwnMap: boolean;
  /** Whether ts-node compiles it, whose source map then leads to `code` and no further. */
  byTsNode: boolean;
}

const files = new Map<string, Rewritten>();
let channel: BroadcastChannel | undefined;
let take: (file: Rewritten) => void;

export function remember(file: Rewritten): void {
  files.set(file.path, file);
  channel?.postMessage(file);
}

/**
 * Exchanges files with the other threads. Hooks may run in one of their own, and the main thread
 * mends the coverage of workers that were terminated.
 */
export function shareRewritten({ thread, coverage }: Settings): void {
  take = (file) => {
    if (file.thread === thread || (coverage && isMainThread)) files.set(file.path, file);
  };
  channel ??= new BroadcastChannel('checkmust/register').unref();
  channel.onmessage = (event) => take((event as { data: Rewritten }).data);
}

/** By path. */
export function rewrittenFiles(): ReadonlyMap<string, Rewritten> {
  // A file may run, and fail, before the event loop has delivered the news of it.
  while (channel) {
    const waiting = receiveMessageOnPort(channel as unknown as MessagePort);
    if (!waiting) break;
    take(waiting.message as Rewritten);
  }
  return files;
}

/** V8 names a script by its path or by its URL, and code may give itself any name. */
export function pathOfScript(name: string): string {
  try {
    return name.startsWith('file:') ? fileURLToPath(name) : name;
  } catch {
    return name;
  }
}
