import checkmust from 'checkmust/unplugin';
import withLoader from './rspack.config.js';

const { VIA, CHECKS } = process.env;

export default {
  ...(VIA === 'loader' ? withLoader : { plugins: [checkmust.webpack({ mode: CHECKS })] }),
  entry: { [VIA]: './src/main.js' },
  cache: { type: 'persistent', storage: { type: 'filesystem', directory: `cache/${VIA}` } },
};
