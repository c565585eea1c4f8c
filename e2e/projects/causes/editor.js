// Reads failures as an editor's extension does.
import { writeFileSync } from 'node:fs';

export default class Editor {
  sides = {};

  onTestCaseResult(test) {
    const [{ actual, expected }] = test.result().errors;
    this.sides[test.name] = [actual, expected];
  }

  onTestRunEnd() {
    writeFileSync('editor.json', JSON.stringify(this.sides));
  }
}
