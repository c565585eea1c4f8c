// Works as macros do: it finds each `twice(x)` through the binding, before any other visitor runs.
module.exports = ({ template }) => ({
  visitor: {
    Program({ scope }) {
      for (const { parentPath: call } of scope.getBinding('twice').referencePaths)
        call.replaceWith(template.expression.ast`2 * ${call.node.arguments[0]}`);
    },
  },
});
