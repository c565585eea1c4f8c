import { must } from 'checkmust';

try {
  must(1 > 2, 'one is too small');
} catch (error) {
  console.log(error.message);
}
