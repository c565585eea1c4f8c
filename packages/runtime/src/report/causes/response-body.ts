// The start of a body that a response keeps to itself. It is read once the test has failed, and the
// response stays as it was for the clean-up hooks.
import { isObject } from '../../base/realms.js';
import { orUndefined, peek } from '../../base/reflect.js';
import { isKind } from '../../value/type-of.js';
import { viewOf } from '../../value/view.js';

/** Bytes read of one body. */
const MOST_BYTES = 16_384;
/** Playwright hands over a body only as a whole. */
const LARGEST_WHOLE = 1_000_000;

interface PlaywrightResponse {
  headers(): Record<string, string | undefined>;
  body(): Promise<Uint8Array>;
  /** Only of a page's response. */
  request?(): { method(): string };
}

export interface BodyStart {
  bytes: number[];
  isWhole: boolean;
  /** Node cancels the body of a response when its clone is collected. */
  clone?: Response;
}

const starts = /* @__PURE__ */ new WeakMap<object, BodyStart>();

export function bodyStartOf(response: object): BodyStart | undefined {
  return starts.get(response);
}

export function isPlaywrightResponse(value: object): value is PlaywrightResponse {
  return (
    /^(API)?Response$/.test(viewOf(value).name ?? '') && typeof peek(value, 'status') === 'function'
  );
}

function isFetchResponse(value: object): value is Response {
  return isKind(value, 'host') && 'redirected' in value && 'clone' in value;
}

export function hidesBody(value: unknown): value is object {
  return (
    isObject(value) && !!orUndefined(() => isFetchResponse(value) || isPlaywrightResponse(value))
  );
}

/** Stops when `timeUp` resolves. Rejects if the body has been used, or breaks off. */
export async function readBodyStart(response: object, timeUp: Promise<void>): Promise<void> {
  if (starts.has(response)) return;
  const start: BodyStart = { bytes: [], isWhole: false };
  const add = (chunk: Uint8Array): void =>
    void start.bytes.push(...chunk.subarray(0, MOST_BYTES - start.bytes.length));
  starts.set(response, start);

  if (isPlaywrightResponse(response)) {
    if (Number(response.headers()['content-length']) > LARGEST_WHOLE) return;
    const body = await Promise.race([response.body(), timeUp]);
    if (body) add(body);
    start.isWhole = !!body && body.length <= MOST_BYTES;
    return;
  }
  // The clone of a stream of Node's, as in node-fetch, would hold up the original.
  if (!(response as Response).body?.getReader) return;
  start.clone = (response as Response).clone();
  const reader = (start.clone.body as ReadableStream<Uint8Array>).getReader();
  while (start.bytes.length < MOST_BYTES) {
    const next = await Promise.race([reader.read(), timeUp]);
    start.isWhole = !!next?.done;
    if (!next || next.done) break;
    add(next.value);
  }
  // Not awaited: it settles only when the original has ended too.
  reader.cancel().catch(() => undefined);
}
