import { must } from 'checkmust';

const total: number = 40;
// prettier-ignore
{ must(total > 0); console.log(new Error('here').stack); }
