import { must } from 'checkmust';

const total: number = 40;
must(total.length > 100);
