import { check, equal, must, unwrap } from 'checkmust';

export function withdraw(account, amount) {
  check(!equal(account, {}));
  must(amount <= account.balance, 'no overdraft');
  return unwrap(account.balance) - amount;
}

export function audit(account) {
  must(() => account.balance >= 0);
}
