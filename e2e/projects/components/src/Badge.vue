<template>
  <b>{{ count }} of {{ most() }}</b>
</template>

<script setup lang="ts">
import { check } from 'checkmust';

const props = defineProps<{ count: number }>();
check(props.count < 10, 'ends in <\/script>');

function most(): number {
  check(props.count % 2 === 0);
  return 10;
}
</script>
