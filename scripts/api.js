// Rewrites api/, the report of the public API that e2e/package.test.ts compares with the build.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { apiReports } from './api-report.js';

const reports = await apiReports('.');
rmSync('api', { recursive: true, force: true });
mkdirSync('api');
for (const [file, text] of Object.entries(reports)) writeFileSync(`api/${file}`, text);
