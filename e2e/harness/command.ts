import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pinnedInstalls } from '../../scripts/pinned-installs.js';

/** Stops a command that hangs before the test's own timeout would orphan it. */
const TIMEOUT = 280_000;

/**
 * Runs a shell command, and gives its exit code and its output, both streams in order of arrival.
 * Of our own environment it passes on only what npm needs: runners change their output on seeing CI,
 * a parent runner or an editor.
 */
export async function command(line, cwd, env = {}) {
  const wanted = /^(path|home|te?mp(dir)?|systemroot|comspec|.*appdata|.*_proxy|.*(cert|ca_).*)$/i;
  const npmSetting = /^npm_config_(registry|cache|userconfig|cafile|nodedir|\/\/.*)$/i;
  const inherited = Object.entries(process.env).filter(
    ([name]) => wanted.test(name) || npmSetting.test(name),
  );
  const child = spawn(line, {
    cwd,
    shell: true,
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: TIMEOUT,
    env: { ...Object.fromEntries(inherited), ...pinnedInstalls, NO_COLOR: '1', ...env },
  });
  const result = { code: 0, output: '', stdout: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => {
    result.stdout += text;
    result.output += text;
  });
  child.stderr.setEncoding('utf8').on('data', (text) => (result.output += text));
  [result.code] = await once(child, 'close');
  return result;
}

/** Like {@link command}, for a step that has to work. */
export async function step(line, cwd, env = {}) {
  const result = await command(line, cwd, env);
  if (result.code !== 0) throw new Error(`${line} exited with ${result.code}:\n${result.output}`);
  return result;
}
