import { writeFileSync } from 'node:fs';

const outline = ({ title, location, error, steps }) => ({
  title,
  location,
  error: error?.stack,
  steps: steps.map(outline),
});

/** A reporter for what the HTML report and the trace viewer are made from. */
export default class Steps {
  tests = [];
  onTestEnd({ title }, { status, errors, steps }) {
    this.tests.push({ title, status, errors, steps: steps.map(outline) });
  }
  onEnd() {
    writeFileSync(process.env.RESULTS, JSON.stringify(this.tests, null, 1));
  }
}
