import checkmust from 'checkmust/unplugin';

export default {
  plugins: [checkmust.vite({ mode: process.env.CHECKS })],
  build: { lib: { entry: 'src/main.js', formats: ['es'], fileName: 'vite' }, emptyOutDir: false },
};
