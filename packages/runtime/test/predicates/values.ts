export const records = (length) => Array.from({ length }, (_, id) => ({ id, name: `user ${id}` }));

export function nested(depth, value, wrap = (next) => ({ next })) {
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

/** A graph with 2 ** depth ways to its leaf. */
export const shared = (depth, leaf) => nested(depth, { leaf }, (g) => ({ l: g, r: g }));

export function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}
