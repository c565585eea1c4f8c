exports.price = (count) => (count > 10 ? count * 4 : count * 5);

exports.unused = () => {
  return 'never called';
};

/** Throws from `depth` frames down. */
exports.descend = function descend(depth) {
  if (depth === 0) throw new RangeError('at the bottom');
  descend(depth - 1);
};
