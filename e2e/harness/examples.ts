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
 * program, and a `text` block that comes next is what it reports.
 */
export function blocksOf(page) {
  const blocks = [...readFileSync(page, 'utf8').matchAll(BLOCK)];
  return blocks.map(([, language, code], index) => {
    const [, file, content] = /^\/\/ (\S+\.\w+)\n([^]*)/.exec(code) ?? [];
    const next = blocks[index + 1];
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
      reports: next?.[1] === 'text' ? next[2] : undefined,
    };
  });
}

/** Replaces the reports that follow a program. */
export function rewriteReports({ page, index }, reports) {
  let seen = 0;
  const replace = (block) => (seen++ === index + 1 ? `\`\`\`text\n${reports}\`\`\`` : block);
  writeFileSync(page, readFileSync(page, 'utf8').replace(BLOCK, replace));
}
