import { environment, hostProcess } from '../base/environment.js';
import { realmWide } from '../base/realm-wide.js';
import {
  type Causes,
  type Configuration,
  type Limits,
  LIMITS,
  type Settings,
  VERBOSE_LIMITS,
} from '../model/settings.js';
import { configured, configuredLayers, configuredStyle } from './configured.js';
import { currentTest } from './scope.js';

/** Set where the export `causes` is loaded, which a bundler leaves out of a production build. */
export const causesForTests = /* @__PURE__ */ realmWide<{ current?: Causes }>(
  'causes.1',
  () => ({}),
);

export function currentSettings(overrides: Configuration = {}): Settings {
  const layers = [...configuredLayers(), overrides];
  const get = <Key extends keyof Configuration>(key: Key): Configuration[Key] =>
    configured(key, layers);
  const test = currentTest();
  const terminal = hostProcess()?.stderr;
  const verbose = get('verbose') ?? isOn(environment('CHECKMUST_VERBOSE'));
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
    causes: (get('causes') ?? (test && causesForTests.current)) || undefined,
    diffStyle: test?.diffStyle,
  };
}

function isOn(value: string | undefined): boolean {
  return !!value && !/^(0|false)$/.test(value);
}

/** `FORCE_COLOR` wins over `NO_COLOR`, as it does in Node. */
function wantsColor(isTerminal = false): boolean {
  const forced = environment('FORCE_COLOR');
  if (forced) return isOn(forced);
  return isTerminal && !environment('NO_COLOR') && environment('TERM') !== 'dumb';
}
