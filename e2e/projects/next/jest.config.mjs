import { checkmust } from 'checkmust/jest-transform';
import nextJest from 'next/jest.js';

const createJestConfig = nextJest({ dir: '.' });

export default checkmust(createJestConfig({ testEnvironment: 'node' }));
