import { must } from 'checkmust';

const total: number = 40;
must(total > 100);
