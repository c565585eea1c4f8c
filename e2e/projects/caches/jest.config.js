const before = [{ path: 'checkmust/typescript', options: { mode: process.env.CHECKS } }];
const tsconfig = { allowJs: true, isolatedModules: true, esModuleInterop: true, outDir: 'out' };

module.exports = {
  cacheDirectory: 'cache/jest',
  testRegex: 'src/main.js',
  transform: {
    'main\\.js$':
      process.env.TOOL === 'ts-jest'
        ? ['ts-jest', { tsconfig, astTransformers: { before } }]
        : 'babel-jest',
  },
};
