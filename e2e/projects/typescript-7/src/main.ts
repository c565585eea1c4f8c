import { must } from 'checkmust';

const user = { name: 'Ada', age: 17 } as { name: string; age: number } | undefined;
must(user !== undefined);
must(user.age >= 18);
