// The set-up file for Vitest 3.2 and 4.0.
import { VitestTestRunner } from 'vitest/runners';
import { adapt } from './adapter.js';

adapt({ Runner: VitestTestRunner, announcesEnd: false });
