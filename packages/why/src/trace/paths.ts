const TEST_FOLDER = /(^|\/)(__)?(tests?|specs?|e2e|mocks)(__)?\//;
const TEST_NAME = /(^|[/._-])(tests?|spec)\.[cm]?[jt]sx?$|(^|\/)test-[^/]*$/;

/** Whether a file is a test or a test's helper, going by its path from the project's folder. */
export function isTestPath(path: string): boolean {
  return TEST_FOLDER.test(path) || TEST_NAME.test(path);
}
