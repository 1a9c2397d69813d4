// The text of docs/nodes.md. `npm run reference` writes it, and a test holds it to the declarations.
import type { Library, NodeDeclaration } from "../nodes/declaration/node.ts";
import type { Pin } from "../nodes/declaration/pin.ts";
import { byCategory, signatureOf } from "../nodes/reference/describe.ts";

const MAX_LISTED_CHOICES = 12;

const prose = (text: string): string => text.replace(/[<*_\\]/g, "\\$&");

function pinNote({ name, help, role, choices = [] }: Pin): string[] {
  const listed = choices.slice(0, MAX_LISTED_CHOICES).map((choice) => `\`${choice}\``);
  const facts = [
    role && (role.kinds.length > 1 || role.kinds[0] !== name) ? role.kinds.join(", ") : "",
    prose(help ?? ""),
    listed.join(", ") + (choices.length > listed.length ? ` and ${choices.length - listed.length} more` : ""),
  ].filter((fact) => fact !== "");
  return facts.length > 0 ? [`- \`${name}\`: ${facts.join("; ")}`] : [];
}

function entry(node: NodeDeclaration): string {
  const notes = [...node.inputs, ...node.outputs].flatMap(pinNote).join("\n");
  return [`### ${node.type}`, `${node.kind} \`${signatureOf(node)}\``, prose(node.help), notes]
    .filter(Boolean)
    .join("\n\n");
}

export function nodeReference(library: Library): string {
  const categories = [...byCategory(library)];
  const anchor = (name: string): string =>
    name
      .toLowerCase()
      .replace(/[^\w ]/g, "")
      .replaceAll(" ", "-");
  const sections = categories.flatMap(([name, nodes]) => [`## ${name} nodes`, ...nodes.map(entry)]);
  return `${[
    "# Node reference",
    "<!-- Generated from the declarations by `npm run reference`. -->",
    `All ${library.size} node types. \`T\` is any one type, and \`N\` is a number or a vector. An input with no default shown\n` +
      "is zero, false, empty or none. In the editor, each node's help opens an example that uses it.",
    categories.map(([name]) => `[${name}](#${anchor(name)}-nodes)`).join(" · "),
    ...sections,
  ].join("\n\n")}\n`;
}
