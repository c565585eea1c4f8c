import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { checkmust } from 'checkmust/vitest';

export default { plugins: [vue(), svelte({ configFile: false }), checkmust()] };
