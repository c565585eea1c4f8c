/** The report goes into the page, where the test reads it. */
export function attempt(work: () => void): string {
  try {
    work();
    return 'passed';
  } catch (error) {
    return (error as Error).message;
  }
}
