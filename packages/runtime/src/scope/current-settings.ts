import { environment, environmentFlag, hostProcess } from '../base/environment.js';
import {
  type Configuration,
  type Limits,
  LIMITS,
  type Settings,
  VERBOSE_LIMITS,
} from '../model/settings.js';
import { configured, configuredLayers, configuredStyle } from './configured.js';
import { currentTest } from './scope.js';

export function currentSettings(overrides: Configuration = {}): Settings {
  const layers = [...configuredLayers(), overrides];
  const get = <Key extends keyof Configuration>(key: Key): Configuration[Key] =>
    configured(key, layers);
  const test = currentTest();
  const ofTest = test?.profile?.()?.causes;
  const terminal = hostProcess()?.stderr;
  const verbose = get('verbose') ?? environmentFlag('CHECKMUST_VERBOSE') ?? false;
  const limits = layers.reduce<Limits>(
    (merged, layer) => ({ ...merged, ...layer.limits }),
    verbose ? VERBOSE_LIMITS : LIMITS,
  );
  return {
    onFailure: get('onFailure'),
    style: configuredStyle(layers),
    color: get('color') ?? wantsColor(terminal?.isTTY),
    width: get('width') ?? ((terminal?.isTTY && terminal.columns) || 100),
    verbose,
    limits,
    redact: get('redact'),
    causes: (get('causes') ?? ofTest) || undefined,
    detectSecrets: (ofTest ?? (get('causes') || undefined))?.detectSecrets,
    diffStyle: test?.diffStyle,
  };
}

/** `FORCE_COLOR` wins over `NO_COLOR`, as it does in Node. */
function wantsColor(isTerminal = false): boolean {
  const suitsTerminal = isTerminal && !environment('NO_COLOR') && environment('TERM') !== 'dumb';
  return environmentFlag('FORCE_COLOR') ?? suitsTerminal;
}
