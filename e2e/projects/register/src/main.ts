import { must } from 'checkmust';

const total: number = 40;
try {
  must((total as number) > 100);
} catch (error) {
  console.log((error as Error).message);
}
