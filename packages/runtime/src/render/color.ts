/** Colours a finished report, so that the layout need not know of colour. */
export function paint(report: string): string {
  return report
    .replace(/^\S.*|^ {2}- .*/gm, '\x1b[31m$&\x1b[39m')
    .replace(/^ {2}\+ .*/gm, '\x1b[32m$&\x1b[39m')
    .replace(/[│→]/g, '\x1b[36m$&\x1b[39m');
}
