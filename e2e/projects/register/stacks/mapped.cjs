// Not rewritten. Its map leads to another file, which only a tool that reads maps may name.
exports.stackOf = (order) => new Error('order ' + order.id).stack;
exports.fail = () => {
  throw new Error('refused');
};
//# sourceMappingURL=data:application/json;base64,eyJ2ZXJzaW9uIjozLCJzb3VyY2VzIjpbImVsc2V3aGVyZS50cyJdLCJuYW1lcyI6W10sIm1hcHBpbmdzIjoiQUFBQTtBQUNBO0FBQ0EifQ==
