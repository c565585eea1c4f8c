import { must } from 'checkmust';

const total = 40;
try {
  must(total > 100);
} catch (error) {
  console.log(error.message);
}
