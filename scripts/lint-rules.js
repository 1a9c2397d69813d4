// Lint rules of our own, loaded by .oxlintrc.json.

/** The members of Math whose result the language fixes to the bit. */
const EXACT_MATH = new Set(
  "abs ceil clz32 floor fround imul max min round sign sqrt trunc E LN10 LN2 LOG10E LOG2E PI SQRT1_2 SQRT2".split(
    " ",
  ),
);
const MACHINE_DEPENDENT = new Set([
  "localeCompare",
  "toLocaleString",
  "toLocaleLowerCase",
  "toLocaleUpperCase",
]);

/** The simulation must give the same bits on every engine, at every time, in every locale. */
const deterministic = {
  create(context) {
    const refuse = (node, what) =>
      context.report({
        node,
        message: `${what} differs between machines. Use runtime/math or the game's state.`,
      });
    return {
      MemberExpression(node) {
        const name = node.property.name;
        if (node.object.name === "Math" && !EXACT_MATH.has(name)) refuse(node, `Math.${name}`);
        if (node.object.name === "Date" || node.object.name === "Intl") refuse(node, node.object.name);
        if (MACHINE_DEPENDENT.has(name)) refuse(node, name);
      },
      NewExpression: (node) => node.callee.name === "Date" && refuse(node, "Date"),
      BinaryExpression: (node) => node.operator === "**" && refuse(node, "**"),
      AssignmentExpression: (node) => node.operator === "**=" && refuse(node, "**="),
    };
  },
};

export default { meta: { name: "tickwire" }, rules: { deterministic } };
