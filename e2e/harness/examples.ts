// The code blocks of the README and the docs.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

export const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const BLOCK = /^```(\w*)\n([^]*?)^```$/gm;

/**
 * A block whose first line is a comment with a file's name shows that file. Any other `ts` block is a
 * program, and a `text` block that comes next is what it reports. Of two, the first is what it
 * reports without checkmust.
 */
export function blocksOf(page) {
  const blocks = [...readFileSync(page, 'utf8').matchAll(BLOCK)];
  const textAt = (index) => (blocks[index]?.[1] === 'text' ? blocks[index][2] : undefined);
  return blocks.map(([, language, code], index) => {
    const [, file, content] = /^\/\/ (\S+\.\w+)\n([^]*)/.exec(code) ?? [];
    const [first, second] = [1, 2].map((step) => textAt(index + step));
    const hasBoth = first !== undefined && second !== undefined;
    const id = `${page.replace(/\W/g, '-')}-${index}`;
    const isProgram = language === 'ts' && !file;
    return {
      id,
      page,
      index,
      language,
      code,
      file,
      content,
      isProgram,
      plainReports: hasBoth ? first : undefined,
      reports: hasBoth ? second : first,
    };
  });
}

/** Replaces the reports that follow a program. */
export function rewriteReports({ page, index, plainReports }, reports) {
  const at = index + (plainReports === undefined ? 1 : 2);
  let seen = 0;
  const replace = (block) => (seen++ === at ? `\`\`\`text\n${reports}\`\`\`` : block);
  writeFileSync(page, readFileSync(page, 'utf8').replace(BLOCK, replace));
}
