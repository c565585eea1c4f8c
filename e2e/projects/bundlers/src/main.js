import { withdraw } from './account.js';

try {
  console.log('left:', withdraw({ balance: 30 }, 50));
} catch (error) {
  console.log(error.message);
}
