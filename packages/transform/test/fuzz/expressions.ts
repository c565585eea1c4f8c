// Random expressions, each written twice: as a user would, and with every part wrapped in a call
// that records its value. The second is the oracle for what a report may claim.
import fc from 'fast-check';

/** A shape says nothing about syntax, so that any shape can be written in any surroundings. */
export const shapes = fc.letrec((tie) => ({
  shape: fc.record({
    form: fc.noBias(fc.nat(999)),
    pick: fc.noBias(fc.nat(9999)),
    parts: fc.oneof({ maxDepth: 4, depthSize: 'medium' }, fc.constant([]), {
      arbitrary: fc.array(tie('shape'), { minLength: 1, maxLength: 3 }),
      weight: 5,
    }),
  }),
})).shape;

const LEAF = { form: 0, pick: 0, parts: [] };
const LITERALS = [
  '0',
  '1',
  '-1',
  "'s'",
  "''",
  'null',
  'undefined',
  'true',
  '2n',
  '/x/',
  "'\\n'",
  'NaN',
];
const BINARY = ['+', '-', '*', '<', '>=', '==', '!=', '===', '!==', 'in', 'instanceof', '|', '>>>'];
const FUNCTIONS = ['() => 1', 'function () {}', 'class {}', 'async () => a'];

/** In `plain`, each recorded part is between `⟦id:` and `⟧`, and type syntax between `«` and `»`. */
export function write(shape, { can = {}, key = 'n' }, lowered = false) {
  // Lowering gives names to classes and async functions.
  const functions = lowered ? FUNCTIONS.slice(0, 2) : FUNCTIONS;
  let ids = 0;
  const both = (strings, ...parts) => {
    const join = (side) =>
      strings.reduce((text, string, i) => text + (parts[i - 1][side] ?? parts[i - 1]) + string);
    return { plain: join('plain'), traced: join('traced') };
  };
  const value = ({ plain, traced }, id = ids++) => ({
    plain: `⟦${id}:${plain}⟧`,
    traced: `$(${key}, ${id}, (${traced}))`,
  });
  const list = (items) => ({
    plain: items.map((item) => item.plain).join(', '),
    traced: items.map((item) => item.traced).join(', '),
  });

  function expression({ form, pick, parts }, can) {
    const of = (options, scale = 1) => options[Math.floor(pick / scale) % options.length];
    const part = (index, allowed = can) => {
      const inner = expression(parts[index] ?? { ...LEAF, pick: pick + index }, allowed);
      const typed = ['', '', '', '', '«!»', '« as Item»', '« satisfies unknown»'][
        (form + index) % 7
      ];
      const grouped = /^⟦\d+:[a-z]+⟧$/.test(inner.plain) ? inner.plain : `(${inner.plain})`;
      return { ...inner, plain: typed ? `(${grouped}${typed})` : grouped };
    };
    const all = () =>
      parts.map((_, index) => ((pick + index) % 5 === 0 ? both`...${part(index)}` : part(index)));
    if (parts.length === 0) {
      const leaves = [
        'p',
        'p',
        'q',
        'p',
        'q',
        'a',
        'b',
        'a++',
        '--b',
        'plain.getter',
        'plain.method()',
        'f()',
        'typeof nowhere',
        of(LITERALS, 20),
      ];
      if (can.again) leaves.push('again()', 'again()');
      if (can.members) leaves.push('this.#p', 'super.method()', 'this', 'arguments[0]');
      if (can.with) leaves.push('inner()', 'inner', "eval('a')");
      return value(both`${of(leaves)}`);
    }
    const forms = [
      () => both`${part(0)} ${of(BINARY)} ${part(1)}`,
      () => both`${part(0)} ${of(['&&', '||', '??'])} ${part(1)}`,
      () => both`${part(0)} ${of(['&&', '||'])} ${part(1)} ${of(['&&', '||'], 2)} ${part(2)}`,
      () => both`${of(['!', '!', '-', '~', 'void ', 'typeof '])}${both`(0, ${part(0)})`}`,
      () => both`!${part(0)}`,
      () => both`${part(0)} ? ${part(1)} : ${part(2)}`,
      () => both`${part(0)}, ${part(1)}`,
      () => both`\`x\${${part(0)}}y\${${part(1)}}\``,
      () => both`${part(0)}.tag\`\${${part(1)}}\``,
      () => both`f«<Item>»(${list(all())})`,
      () => both`(${part(0)}.m«!»)(${part(1)})`,
      () => both`new P(${list(all())})`,
      () => both`[${list(all())}]`,
      () => both`{ a, k: ${part(0)}, [${part(1)}]: 1, ...${part(2)} }`,
      () => both`${of(['a', 'b'])} ${of(['=', '+=', '&&=', '??='], 2)} ${part(0)}`,
      () => both`${part(0)}[${part(1)}] ${of(['=', '+=', '||='])} ${part(2)}`,
      () => both`[a, b] = ${part(0)}`,
      () => both`${part(0)}.k++`,
      () => both`delete ${part(0)}${of(['.k', '?.k', '?.k.l'])}`,
      () => both`(${part(0)}?.k.m)(${part(1)})`,
      () => both`(${of(functions)}).name + ${part(0)}`,
      () => both`(named = ${of(functions)}).name + ${part(0)}`,
      () => both`check(${part(0)})`,
      () =>
        both`items.${of(['every', 'some'])}((a«: Item»)«: Item» => ${part(0, { ...can, await: false, yield: false })})`,
      () =>
        can.await
          ? both`await ${part(0)}`
          : can.yield
            ? both`yield ${part(0)}`
            : both`${part(0)}.k`,
      () =>
        can.yield
          ? both`yield ${part(0)}`
          : can.await
            ? both`await ${part(0)}`
            : both`${part(0)}[${part(1)}]`,
    ];
    const chosen = forms[form % (forms.length + 8)];
    if (!chosen)
      return chain(
        part,
        [1, 7, 49, 343].slice(0, 1 + (form % 4)).map((scale) => of(LINKS, scale)),
      );
    return value(chosen());
  }

  /** The oracle spells an optional chain out as conditionals, with `t` and `u` read right after they are set. */
  function chain(part, links) {
    let { plain, traced } = part(0);
    let guards = '';
    const ends = [];
    for (const [index, link] of links.entries()) {
      const id = ids++;
      const operand = link.includes('_') ? part(1 + (index % 2)) : { plain: '', traced: '' };
      const spelled = link.replace('_', () => operand.traced);
      plain = `⟦${id}:${plain}${link.replace('_', () => operand.plain)}⟧${index === 1 ? '«!»' : ''}`;
      if (link.startsWith('.m?.')) {
        guards += `(u = (t = ${traced}).m) == null ? STOP : `;
        traced = `invoke(u, t, ${operand.traced})`;
      } else if (link.startsWith('?.')) {
        guards += `(t = ${traced}) == null ? STOP : `;
        traced = `t${spelled.replace(/^\?\.(?=\[)|^\?/, '')}`;
      } else traced += spelled;
      traced = `$(${key}, ${id}, ${traced})`;
      ends.push(id);
    }
    return {
      plain,
      traced: `(${guards.replaceAll('STOP', `stopped(${key}, [${ends}])`)}${traced})`,
    };
  }

  return expression(shape, can);
}

const LINKS = ['.k', '?.k', '[_]', '?.[_]', '.m(_)', '?.m(_)', '.m?.(_)'];

/** The source without its marks, and the ids of its recorded parts by `start:end`. */
export function unmark(marked, typed) {
  const ids = new Map();
  const open = [];
  let source = '';
  for (const [token, id] of marked
    .replace(/«(.*?)»/g, typed ? '$1' : '')
    .matchAll(/⟦(\d+):|⟧|[^⟦⟧]+/g)) {
    if (id) open.push([Number(id), source.length]);
    else if (token !== '⟧') source += token;
    else {
      const [closed, start] = open.pop();
      ids.set(`${start}:${source.length}`, closed);
    }
  }
  return { source, ids };
}
