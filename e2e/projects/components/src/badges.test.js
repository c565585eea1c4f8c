import { render } from 'svelte/server';
import { test } from 'vitest';
import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import SvelteBadge from './Badge.svelte';
import VueBadge from './Badge.vue';

test('Vue', async () => {
  console.log(await renderToString(createSSRApp(VueBadge, { count: 11 })));
});

test('Svelte', () => {
  console.log(render(SvelteBadge, { props: { count: 11 } }).body);
});
