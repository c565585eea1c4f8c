import { firstUnequalByte } from '../compare/bytes.js';
import type { Printer } from '../model/printer.js';
import { more } from '../print/cut.js';
import { MASK } from '../print/mask.js';
import { count } from './count.js';
import { bySign } from './signs.js';

const ROW = 16;
const ROWS = 3;
const VERBOSE_ROWS = 100;
/** A secret that reaches into a row starts at most this many bytes before it. */
const REACH = 4000;

/** The first rows in which two runs of bytes differ, in hex, with a mark under each unequal byte. */
export function diffBytes(got: Uint8Array, want: Uint8Array, printer: Printer): string {
  const most = printer.settings.verbose ? VERBOSE_ROWS : ROWS;
  const [minus, plus] = bySign(got, want, printer.settings);
  const lines: string[] = [];
  if (got.length !== want.length) {
    lines.push(
      `got has ${count(got.length, 'byte')} and want has ${want.length.toLocaleString('en')}`,
    );
  }
  let offset = firstUnequalByte(got, want, 0);
  for (let rows = 0; offset >= 0 && rows < most; rows++) {
    const start = offset - (offset % ROW);
    const nearby = [got, want].map((bytes) =>
      bytes.subarray(Math.max(0, start - REACH), start + REACH),
    );
    if (nearby.some((bytes) => printer.isSecret(bytes))) {
      lines.push(`  ${hex(start, 8)}  ${MASK}`);
      break;
    }
    const width = Math.min(ROW, Math.max(got.length, want.length) - start);
    const offsets = Array.from({ length: width }, (_, column) => start + column);
    const marks = offsets.map((at) => (got[at] === want[at] ? '  ' : '^^')).join(' ');
    const address = hex(start, 8);
    lines.push(
      `- ${address}  ${row(minus, offsets)}`.trimEnd(),
      `+ ${address}  ${row(plus, offsets)}`.trimEnd(),
      `${' '.repeat(address.length + 4)}${marks}`.trimEnd(),
    );
    offset = firstUnequalByte(got, want, start + ROW);
  }
  let rest = 0;
  for (; offset >= 0; offset = firstUnequalByte(got, want, offset + 1)) rest++;
  if (rest > 0) lines.push(more(rest, 'unequal byte'));
  return lines.join('\n');
}

function row(bytes: Uint8Array, offsets: number[]): string {
  const cells = offsets.map((at) => bytes[at]);
  const text = cells.map((byte) =>
    byte === undefined ? '' : byte >= 32 && byte < 127 ? String.fromCharCode(byte) : '.',
  );
  return `${cells.map((byte) => (byte === undefined ? '  ' : hex(byte, 2))).join(' ')}  ${text.join('')}`;
}

function hex(value: number, digits: number): string {
  return value.toString(16).padStart(digits, '0');
}
