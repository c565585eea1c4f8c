import '../src/main.mjs';
