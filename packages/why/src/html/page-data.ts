// What the command puts into the page for its script to read.
import type { Candidate } from '../analyze/candidates.js';
import type { Trace } from '../trace/format.js';

/** The id of the element that holds the data as JSON. */
export const DATA_ID = 'page-data';

export interface PageData {
  trace: Trace;
  candidates: Candidate[];
  /** Sentences on how far the trace can be believed. */
  warnings: string[];
  /** For each file of the trace, in the order of its text. */
  tokens: Token[][];
}

/** A part of a source file that has a colour. */
export type Token = [start: number, end: number, kind: TokenKind];

export type TokenKind = 'comment' | 'keyword' | 'string' | 'literal' | 'callee';
