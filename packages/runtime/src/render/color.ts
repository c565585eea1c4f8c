/** Colours a finished report, so that the layout need not know of colour. */
export function paint(report: string): string {
  const color = (code: number): string => `\x1b[${code}m$&\x1b[39m`;
  return report
    .replace(/^\S.*|^ {2}- .*/gm, color(31))
    .replace(/^ {2}\+ .*/gm, color(32))
    .replace(/[│→]/g, color(36));
}
