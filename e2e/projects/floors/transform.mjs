// Prints what the transform makes of the file that is named.
import { readFileSync } from 'node:fs';
import { transform } from 'checkmust/transform';

const filename = process.argv[2];
process.stdout.write(transform(readFileSync(filename, 'utf8'), { filename }).code);
