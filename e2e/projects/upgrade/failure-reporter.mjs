export default class {
  onTestRunEnd(modules) {
    for (const test of modules[0].children.allTests())
      console.log(`the reporter read ${test.result().errors[0].failure.source}`);
  }
}
