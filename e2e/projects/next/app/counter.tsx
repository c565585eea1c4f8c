'use client';
import { must } from 'checkmust';
import { useState } from 'react';
import { attempt } from '../lib/attempt';

const step = 1;
must(step > 0);

export function Counter(props: { start: number; reserve: (count: number) => Promise<string> }) {
  const [count] = useState(props.start);
  return <pre onClick={() => props.reserve(count)}>{attempt(() => must(count + step > 20))}</pre>;
}
