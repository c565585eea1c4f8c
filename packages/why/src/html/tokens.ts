// Finds the parts of a source file that the page colours.
import { parse, type ParserPlugin } from '@babel/parser';
import type { SourceFile } from '../trace/format.js';
import type { Token, TokenKind } from './page-data.js';

interface BabelToken {
  /** A comment's type is a string. */
  type: string | { label: string; keyword?: string };
  start: number;
  end: number;
}

const STRING_LABELS = new Set(['string', 'template', '`', 'regexp']);
const LITERALS = /^(true|false|null|undefined|NaN|Infinity)$/;

/** To the parser these are names, since a variable may be called so too. */
const CONTEXTUAL_KEYWORDS =
  /^(abstract|as|async|await|declare|enum|from|get|implements|interface|let|of|private|protected|public|readonly|satisfies|set|static|type|yield)$/;

/** A file that does not parse, as one may not after masking, has no colours. */
export function tokensOf({ path, text }: Pick<SourceFile, 'path' | 'text'>): Token[] {
  let tokens: BabelToken[];
  try {
    tokens = parse(text, {
      sourceType: 'unambiguous',
      plugins: [...dialectOf(path), 'decorators', 'decoratorAutoAccessors'],
      attachComment: false,
      errorRecovery: true,
      tokens: true,
    }).tokens as BabelToken[];
  } catch {
    return [];
  }
  return tokens.flatMap((token): Token[] => {
    const kind = kindOf(token, text);
    return kind && token.start < token.end ? [[token.start, token.end, kind]] : [];
  });
}

function dialectOf(path: string): ParserPlugin[] {
  if (/\.[cm]?ts$/.test(path)) return ['typescript'];
  return [path.endsWith('.tsx') ? 'typescript' : 'flow', 'jsx'];
}

function kindOf({ type, start, end }: BabelToken, text: string): TokenKind | undefined {
  if (typeof type === 'string') return 'comment';
  if (STRING_LABELS.has(type.label)) return 'string';
  if (type.label === 'num' || type.label === 'bigint') return 'literal';
  if (type.label !== 'name' && !type.keyword) return undefined;

  const [word, next] = [text.slice(start, end), text.slice(end, end + 2)];
  const isProperty = text[start - 1] === '.' && text[start - 2] !== '.';
  if (!isProperty) {
    if (LITERALS.test(word)) return 'literal';
    if (type.keyword || (CONTEXTUAL_KEYWORDS.test(word) && /^ [\w$#'"({[*]/.test(next)))
      return 'keyword';
  }
  return next.startsWith('(') ? 'callee' : undefined;
}
