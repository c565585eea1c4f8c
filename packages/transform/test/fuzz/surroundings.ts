// The places where a check can stand. Each evaluates `CHECK` with a different `n` every time.
// Type syntax is between `«` and `»`.
export const SURROUNDINGS = [
  { code: 'const n = 1; CHECK;' },
  { code: 'for (const n of [1, 2, 3]) try { CHECK } catch (e) { log(e); }' },
  { code: 'for (let n«: Item» = 1; n < 3 && (log(CHECK), true); n++) {}' },
  { code: 'const run = (n«: Item») => CHECK; log(run(1)); log(run(2));' },
  { code: 'const n = 1; if (CHECK) log(1); else log(2);' },
  { code: 'const n = 1; const { result } = { result: CHECK }; log(result);' },
  { code: 'function run(n«: Item») { return CHECK } recurse(run);', can: { again: true } },
  {
    code: 'function run(n«: Item», result«: Item» = CHECK) { return result; } recurse(run);',
    can: { again: true },
  },
  {
    code: 'class C { n = count(); result = CHECK; } recurse(() => new C().result);',
    can: { again: true },
    key: 'this.n',
  },
  { code: 'const n = 1; class C { static { CHECK } }' },
  {
    code: 'class C extends Base { #p = p; run(n«?: Item») { CHECK; } } new C().run(1);',
    can: { members: true },
  },
  { code: 'const run = async (n) => CHECK; return race(run(1), run(2));', can: { await: true } },
  {
    code: 'async function run(n) { CHECK; log(n); } return race(run(1), run(2));',
    can: { await: true },
  },
  {
    code: 'function* run(n«: Item») { CHECK; } return race(drive(run(1)), drive(run(2)));',
    can: { yield: true },
  },
  {
    code: 'async function* run(n) { log(CHECK); } return race(drive(run(1)), drive(run(2)));',
    can: { await: true, yield: true },
  },
  { code: 'const n = 1; with (environment) CHECK;', can: { with: true }, sloppy: true },
];
