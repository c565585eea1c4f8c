// What `upgrade: true` adds to failures on real libraries, each written out whole.
import { check, equal } from 'checkmust';
import { beforeAll, describe, expect, test } from 'vitest';
import { isMatrix, project } from './harness/project.js';
import { occurrences, readJestJson } from './harness/results.js';

/** Each test's title, and below it its errors. */
function reportsIn(json: string): string {
  const reports = readJestJson(json).map(({ title, text }) => `# ${title}\n${tidy(text)}`);
  return reports.join('\n\n');
}

/** Without frames and ports. */
function tidy(text: string): string {
  return text.replace(/\n +at .*|(?<=127\.0\.0\.1):\d+| +$/gm, '').trimEnd();
}

describe.skipIf(isMatrix)('under Vitest', () => {
  let reports: string, terminal: string;
  beforeAll(async () => {
    const app = await project('causes');
    const reporters = '--reporter default --reporter json --outputFile upgraded.json';
    terminal = (await app.run(`vitest run upgraded.test ${reporters}`)).output;
    reports = reportsIn(app.read('upgraded.json'));
  });

  test('a failure says what the test knew, and nothing that the runner has said', () => {
    expect(reports).toMatchInlineSnapshot(`
      "# a mock is called too often
      AssertionError: expected "vi.fn()" to be called 1 times, but got 2 times

        save has had 2 calls:
          save({ id: 1, password: [redacted] }, 'draft')
          save({ id: 2, password: [redacted] }, 'draft')

      # Vitest lists the calls itself
      AssertionError: expected "vi.fn()" to not be called at all, but actually been called 1 times

      Received:

        1st vi.fn() call:

          Array [
            "draft",
          ]


      Number of calls: 1

      # Sinon's spy
      AssertionError: expected false to be true // Object.is equality

        save has had 2 calls:
          save('Ada')
          save('Kim')

      # a handler swallows an assertion
      AssertionError: expected 500 to be 200 // Object.is equality

        An assertion at upgraded.test.js:47 failed, but did not end the test:
          expected '1' to be '2' // Object.is equality

      # a mock swallows an assertion, and the test times out
      Error: STACK_TRACE_ERROR

        An assertion at upgraded.test.js:55 failed, but did not end the test:
          expected 'failed' to be 'saved' // Object.is equality

      # assertions that were meant to be caught
      AssertionError: expected 2 to be 3 // Object.is equality

      # fetch
      AssertionError: expected 500 to be 200 // Object.is equality

        The body of res is '{"error":"no such table: orders"}'
        res answers http://127.0.0.1/orders

      # a body without an end
      AssertionError: expected false to be true // Object.is equality

        The body of res starts with 'starting, token=[redacted] …'
        res answers http://127.0.0.1/ with 503

      # Playwright's response
      AssertionError: expected 400 to be 201 // Object.is equality

        The body of res is '{"error":"email is not valid"}'
        res answers http://127.0.0.1/users

      # supertest
      AssertionError: expected 400 to be 201 // Object.is equality

        res.text is '{"error":"email is not valid"}'
        res answers POST http://127.0.0.1/users

        user is now { email: 'ada.example.com' }

      # axios ends the test
      AxiosError: Request failed with status code 500

        The request was GET http://127.0.0.1/orders

      # a function returns
      AssertionError: expected [Function] to throw an error

        The function returned 80

      # a function returns a promise
      AssertionError: expected [Function] to throw an error

        The function returns a promise, and a rejection is no throw. Await the promise with \`rejects\`.

      # an error of another class
      AssertionError: expected error to be instance of RangeError

        config is now {}

        The error comes from shop.js:26:51

      # doesNotThrow
      AssertionError [ERR_ASSERTION]: Got unwanted exception.
      Actual message: "Cannot read properties of undefined (reading 'port')"

        config is now {}

        The error comes from shop.js:26:51

      # a rejection with another message
      Error: expected [Function] to throw error including 'no port' but got 'Cannot read properties of undefined (…'

        The error comes from shop.js:26:51

      # an error with properties
      Error: insert failed

        error.code is '23505'
        error.detail is 'Key (id)=(7) exists'

      # a text is not in the document
      Error: expect(received).toBeInTheDocument()

      received value must be an HTMLElement or an SVGElement.
      Received has type:  Null
      Received has value: null

        The nearest text in the document is 'Saving…', in <p>.

      # no text is near
      Error: expect(received).toBeInTheDocument()

      received value must be an HTMLElement or an SVGElement.
      Received has type:  Null
      Received has value: null

        The texts in the document are ['Error', 'Try again']

      # expect.assert
      AssertionError:

        expect.assert(got === want)
                      │       │
                      2       3

      # a declaration in the code frame
      AssertionError: expected 'a-new day' to be 'a-new-day' // Object.is equality

      # a declaration above the code frame
      AssertionError: expected 'a-new day' to be 'a-new-day' // Object.is equality

        const got = slug('A New Day')

      # a long declaration
      AssertionError: expected 3 to be 6 // Object.is equality

        total is declared on line 155
          step is 2

      # two large objects
      AssertionError: expected false to be true // Object.is equality

        They are not the same object, and have 1 difference (- want, + got):
        .id
        - 2
        + 1
        (16 properties equal)

      # a good diff
      AssertionError: expected { count: 12 } to deeply equal { count: 11 }

      # 80x is no port
      AssertionError: expected true to be false // Object.is equality

      # 443x is no port
      AssertionError: expected true to be false // Object.is equality"
    `);
  });

  test('a clean-up hook can still read the body', () => {
    check(terminal.includes('the hook read {"error":"no such table: orders"}'));
  });

  test('rows that fail alike stay in one block', () => {
    check(/> 80x is no port\n FAIL .* > 443x is no port\n/.test(terminal), terminal);
  });
});

describe.skipIf(isMatrix)('under the other runners', () => {
  const FILE = 'cases/other-errors.test.js';
  const HOOK = 'the hook read no such table: orders';

  test('Jest', async () => {
    const app = await project('upgrade');
    // Jest cannot write an axios error as JSON.
    const { output } = await app.run(`jest ${FILE} --testTimeout 30000`);
    check(output.includes(HOOK));
    const failures = output.slice(output.indexOf('  ● '), output.indexOf('Test Suites:'));
    expect(tidy(failures.replace(/\n(\s*(?=\n)|[ >\d]+\|.*)/g, ''))).toMatchInlineSnapshot(`
      "  ● fetch
          assert.strictEqual(received, expected)
          Expected value to strictly be equal to:
            200
          Received:
            500
            The body of res is 'no such table: orders'
            res answers http://127.0.0.1/orders
        ● axios
          AxiosError: Request failed with status code 500
            error.response.data is 'no such table: orders'
            error.response answers GET http://127.0.0.1/orders with 500
        ● properties
          insert failed
            error.code is '23505'
            error.token is [redacted]
        ● timeout
          thrown: "Exceeded timeout of 50 ms for a test.
          Add a timeout value to this test to increase the timeout, if this is a long-running test. See https://jestjs.io/docs/api#testname-fn-timeout."
          Cause:
              thrown: "Exceeded timeout of 50 ms for a test.
              Add a timeout value to this test to increase the timeout, if this is a long-running test. See https://jestjs.io/docs/api#testname-fn-timeout."
        ● timeout
          checkmust: An assertion at cases/other-errors.test.js:37 failed, but did not end the test:
              the wrong event
              + actual - expected
              + undefined
              - 'saved'
        ● calls
          expect(jest.fn()).toHaveBeenCalledTimes(expected)
          Expected number of calls: 1
          Received number of calls: 2
            save has had 2 calls:
              save('Ada')
              save('Kim')
        ● returns
          expect(received).toThrow()
          Received function did not throw
            The function returned 80
        ● rejects
          expect(received).resolves.toBe()
          Received promise rejected instead of resolved
          Rejected to value: [TypeError: Cannot read properties of undefined (reading 'port')]
            The error comes from cases/other-errors.test.js:59:48"
    `);
  });

  // node:test prints an error's properties itself.
  test.each([
    ['Mocha', 'mocha -r checkmust/register -r checkmust/mocha -t 30000', 1],
    ['node:test', 'node --import checkmust/register --test --test-reporter spec', 0],
  ])('%s', async (_, runner, properties) => {
    const { output } = await (await project('upgrade')).run(`${runner} ${FILE}`);
    const failures = output.split(/failing tests:|\d failing/).at(-1);
    const counts = [
      "The body of res is 'no such table: orders'",
      "error.response.data is 'no such table: orders'",
      `An assertion at ${FILE}:37 failed, but did not end the test:`,
      "error.code is '23505'",
    ].map((fact) => occurrences(failures, fact));
    check(equal(counts, [1, 1, 1, properties]), failures);
    check(output.includes(HOOK));
  });
});
