import { must } from 'checkmust';

const total = 40;
must(total > 100);
