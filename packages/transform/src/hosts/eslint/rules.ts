// Two rules, since a rule has one severity. They share one run of the transform for each file.
import { SourceError } from '../../base/diagnostics.js';
import { resolveOptions, type Warning } from '../../base/options.js';
import { fileToRewrite } from '../files.js';
import { rewrite } from '../../emit/text/rewrite.js';

/** The parts of a rule's context that are used here. */
interface Context {
  cwd: string;
  filename: string;
  settings: { checkmust?: unknown };
  sourceCode: { text: string };
  report(problem: { message: string; loc: { line: number; column: number } }): void;
}

export interface Rule {
  meta: { type: 'problem'; docs: { description: string }; schema: [] };
  create(context: unknown): { Program(): void };
}

type Findings = Record<'errors' | 'warnings', Warning[]>;

export function ruleFor(kind: keyof Findings, description: string): Rule {
  return {
    meta: { type: 'problem', docs: { description }, schema: [] },
    create: (given) => ({
      Program() {
        const context = given as Context;
        for (const { message, line, column } of findingsOf(context)[kind])
          context.report({ message, loc: { line, column: column - 1 } });
      },
    }),
  };
}

const analysed = new WeakMap<object, Findings>();

function findingsOf(context: Context): Findings {
  let findings = analysed.get(context.sourceCode);
  if (!findings) analysed.set(context.sourceCode, (findings = analyse(context)));
  return findings;
}

function analyse({ cwd, filename, settings, sourceCode: { text } }: Context): Findings {
  const given = resolveOptions(settings.checkmust);
  const options = { ...given, root: given.root ?? cwd };
  const errors: Warning[] = [];
  const warnings: Warning[] = [];
  if (!fileToRewrite(filename)) return { errors, warnings };
  try {
    rewrite(text, filename, options, (warning) => warnings.push(warning), {
      onError: (error) => errors.push(error),
    });
  } catch (error) {
    // ESLint's parser has taken a file that ours refuses, as it would in the build.
    if (!(error instanceof SourceError)) throw error;
    errors.push(error.fault);
  }
  return { errors, warnings };
}
