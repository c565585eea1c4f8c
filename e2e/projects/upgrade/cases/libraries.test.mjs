// @vitest-environment happy-dom
// Libraries that catch failed assertions.
import { mount } from '@vue/test-utils';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { h, ref } from 'vue';

test('waits for a component that Vue warns of printing', async () => {
  const warn = vi.spyOn(console, 'warn');
  const count = ref(0);
  const wrapper = mount({ render: () => h('p', count.value) });
  setTimeout(() => count.value++, 20);
  await vi.waitFor(() => expect(wrapper.text()).toBe('1'), { interval: 1, timeout: 60_000 });
  expect(warn).not.toHaveBeenCalled();
});

test('fails: a property, with the values that it shrank to', () => {
  const property = fc.property(fc.nat(), (n) => {
    expect(n * 2).toBeLessThan(100);
  });
  fc.assert(property, { seed: 1 });
});
