import { checkmust } from 'checkmust/playwright';

const config = { workers: 1, retries: 1, reporter: [['list'], ['./steps.js']] };

export default process.env.SET_UP ? checkmust(config) : config;
