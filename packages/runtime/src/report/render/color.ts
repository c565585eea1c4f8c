import type { Settings } from '../../model/settings.js';

const RED = '\x1b[31m$&\x1b[39m';
const GREEN = '\x1b[32m$&\x1b[39m';
const CYAN = '\x1b[36m$&\x1b[39m';

/** Colours a finished report, so that the layout need not know of colour. */
export function paint(report: string, { diffStyle }: Settings): string {
  const [minus, plus] = diffStyle === 'jest' ? [GREEN, RED] : [RED, GREEN];
  return report
    .replace(/^\S.*/gm, RED)
    .replace(/^ {2}- .*/gm, minus)
    .replace(/^ {2}\+ .*/gm, plus)
    .replace(/[│→]/g, CYAN);
}
