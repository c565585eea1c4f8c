// Another project's transformer, which runs before ours: it replaces LIMIT with a number.
module.exports =
  (_program, _config, { ts }) =>
  (context) => {
    const visit = (node) =>
      ts.isIdentifier(node) && node.text === 'LIMIT'
        ? context.factory.createNumericLiteral(100)
        : ts.visitEachChild(node, visit, context);
    return visit;
  };
