<script module>
  import { check } from 'checkmust';
</script>

<!-- <script>check(1 >)</script> -->
<script>
  export let count;
  $: check(count < 10);
  $: check(count % 2 === 0);
</script>

<b>{count}</b>
