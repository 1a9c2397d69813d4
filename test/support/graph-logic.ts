import { createHash } from "node:crypto";

const mapValues = (record = {}, change) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
const digest = (value) => createHash("sha1").update(JSON.stringify(value)).digest("hex").slice(0, 8);

/** In place of its id, each node is named by what it is, and by all that its wires and exits reach. */
function withoutIds({ nodes, layout: _layout, notes: _notes, ...rest }) {
  let names = mapValues(nodes, () => "");
  const describe = ({ wires, next, ...node }) => ({
    ...node,
    wires: mapValues(wires, (wire) => wire.replace(/^[^.]*/, (id) => names[id])),
    next: mapValues(next, (id) => names[id]),
  });
  for (const _ of Object.keys(nodes)) names = mapValues(nodes, (node) => digest(describe(node)));
  const described = Object.values(nodes).map((node) => JSON.stringify(describe(node)));
  return { ...rest, nodes: described.toSorted((a, b) => a.localeCompare(b)) };
}

/** What two files that the editor wrote share if they are one game: all but ids, layout, notes and description. */
export function logicOf({ description: _description, functions, objects, ...main }) {
  return {
    ...withoutIds(main),
    functions: mapValues(functions, withoutIds),
    objects: mapValues(objects, withoutIds),
  };
}
