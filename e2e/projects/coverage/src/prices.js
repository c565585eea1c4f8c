import { check, must } from 'checkmust';

const rates = { standard: 20 };
must(rates.standard > 0);

export function gross(nets) {
  for (const net of nets) check(net >= 0 || net === null);
  nets.forEach((net) => {
    must(Number.isFinite(net));
    if (net > 1000) must(rates.standard < 50);
  });
  return nets.map((net) => check(net < 1e6) && net + rates.standard);
}
