import assert from 'node:assert';
import { check, equal, must, unwrap } from 'checkmust';
import { createContext, memo, useContext, useEffect, useMemo, useRef, useState } from 'react';

const Theme = createContext(null);
const MOST = 3;

export function Compared({ count }) {
  const least = 1;
  must(count >= least);
  must(count <= MOST && count !== 2);
  return <p>{count}</p>;
}

export const Chained = memo(({ user }) => {
  must(user?.name.length > 3);
  return <p>{user.name}</p>;
});

export function Looped({ sizes }) {
  for (let at = 0; at < sizes.length; at++) check(sizes[at] > 0);
  return <p>{sizes.length}</p>;
}

export function Searched({ sizes }) {
  must(sizes.every((size) => size > 0));
  return <p>{sizes.length}</p>;
}

export function Nested({ sizes }) {
  const [first] = useState(0);
  const size = useMemo(() => unwrap(sizes[first]), [sizes, first]);
  return <button onClick={() => must(size > first)}>{size}</button>;
}

export function Predicate({ sizes }) {
  if (sizes) must(equal(sizes, [1]));
  return <p>{sizes.length}</p>;
}

function useTheme() {
  return unwrap(useContext(Theme));
}

export const Hooked = () => <p>{useTheme().color}</p>;

export function Upgraded({ count }) {
  assert(count > 1, 'too few');
  return <p>{count}</p>;
}

export function Guarded({ count }) {
  try {
    must(count > 1);
  } catch (error) {
    return <p>{error.message}</p>;
  }
  return <p>{count}</p>;
}

export function Focused() {
  const input = useRef(null);
  must(input === null);
  useEffect(() => unwrap(input.current).focus(), []);
  return <input ref={input} />;
}

export function noComponent({ sizes }) {
  must(sizes.every((size) => size > 0));
}
