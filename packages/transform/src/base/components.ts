// The scripts of Vue and Svelte components.

export function isComponent(filename: string): boolean {
  return /\.(vue|svelte)$/.test(filename);
}

const SCRIPT =
  /<!--[^]*?-->|(?<=^\uFEFF?[ \t]*|<\/script>\s*)(<script(?:\s(?:"[^"]*"|'[^']*'|[^>"'])*)?>)([^]*?)<\/script\s*>/gm;

/**
 * The component with all but its scripts blanked out, so that offsets and lines stay as they are, and
 * a file name that gives their language. Its scripts share their imports, so they are read as one.
 */
export function scriptsOf(text: string): { code: string; filename: string } {
  const blank = (markup: string): string => markup.replace(/[^\r\n]/g, ' ');
  let code = '';
  let language = 'js';
  for (const { 1: tag, 2: script = '', index } of text.matchAll(SCRIPT)) {
    if (!tag || /\stype=["']?(?!module|text\/(java|type)script)\w/.test(tag)) continue;
    language = /\slang=["']?(tsx?)/.exec(tag)?.[1] ?? language;
    code += blank(text.slice(code.length, index + tag.length)) + script;
  }
  return { code, filename: `script.${language}` };
}
