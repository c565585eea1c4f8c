/** `reported`: unequal, and the differences are on record. */
export type Verdict = 'equal' | 'unequal' | 'reported';

/** Verdicts on pairs of objects, which keep shared nodes and cycles from being walked again. */
export class Memory {
  /** Most objects meet one other object only, so the rest hang off the first in a second map. */
  private readonly pairs = new Map<
    object,
    { want: object; verdict: Verdict | undefined; others: Map<object, Verdict> | undefined }
  >();
  /** Pairs, flattened, whose verdict may rest on an assumption. */
  private readonly log: object[] = [];

  recall(got: object, want: object): Verdict | undefined {
    const entry = this.pairs.get(got);
    return entry?.want === want ? entry.verdict : entry?.others?.get(want);
  }

  remember(got: object, want: object, verdict: Verdict): void {
    if (verdict !== 'unequal') this.log.push(got, want);
    const entry = this.pairs.get(got);
    if (!entry) this.pairs.set(got, { want, verdict, others: undefined });
    else if (entry.want === want) entry.verdict = verdict;
    else (entry.others ??= new Map()).set(want, verdict);
  }

  mark(): number {
    return this.log.length;
  }

  /** Forgets what was learnt since `mark`, except inequality, which rests on no assumption. */
  rewind(mark: number): void {
    while (this.log.length > mark) {
      const want = this.log.pop()!;
      const got = this.log.pop()!;
      if (this.recall(got, want) === 'unequal') continue;
      const entry = this.pairs.get(got)!;
      if (entry.want === want) entry.verdict = undefined;
      else entry.others?.delete(want);
    }
  }
}
