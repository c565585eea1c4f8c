// The page as one text: a style, a script and the trace. The script in browser/ draws all the rest.
import { createHash } from 'node:crypto';
import { rankCandidates } from '../analyze/candidates.js';
import { Evidence } from '../analyze/evidence.js';
import { TraceIndex } from '../analyze/trace-index.js';
import type { Trace } from '../trace/format.js';
import { DATA_ID, type PageData } from './page-data.js';
import { tokensOf } from './tokens.js';

/** The bundles of browser/, which scripts/build-why-page.js makes. */
export interface PageAssets {
  script: string;
  style: string;
}

/** Near the start of every page, so that the command knows a file that it may replace. */
export const PAGE_MARK = '<meta name="generator" content="checkmust why">';

export function documentOf(
  trace: Trace,
  staleFiles: string[],
  { script, style }: PageAssets,
): string {
  const policy = [
    "default-src 'none'",
    `script-src ${hashSource(script)}`,
    `style-src ${hashSource(style)}`,
    "base-uri 'none'",
    "form-action 'none'",
    // The browser then refuses `innerHTML` and its like, so no text can become markup.
    "require-trusted-types-for 'script'",
  ];
  // Without a `<`, no text can end the element or begin a comment in it.
  const data = JSON.stringify(dataOf(trace, staleFiles)).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
${PAGE_MARK}
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>checkmust why</title>
<style>${style}</style>
<body>
<p>This page needs JavaScript. If a server does not let it run, download the file and open that.</p>
<script type="application/json" id="${DATA_ID}">${data}</script>
<script>${script}</script>
</html>
`;
}

function dataOf(trace: Trace, staleFiles: string[]): PageData {
  const stale = `This trace is older than its sources. These have changed: ${staleFiles.join(', ')}.`;
  return {
    // The page may be passed on. It needs neither the project's folder nor the hashes of unmasked
    // files, against which a short secret could be guessed.
    trace: { ...trace, root: '', files: trace.files.map((file) => ({ ...file, hash: '' })) },
    candidates: rankCandidates(new Evidence(new TraceIndex(trace))),
    warnings: [...(staleFiles.length > 0 ? [stale] : []), ...trace.replay.notes],
    tokens: trace.files.map(tokensOf),
  };
}

function hashSource(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}
