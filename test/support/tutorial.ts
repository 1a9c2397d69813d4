// Reads docs/tutorial.md as instructions: every numbered sentence, and every row of a step's tables.
// One that cannot be read or carried out is an error that names its line.
import { readFileSync } from "node:fs";
import { titleOf } from "../../editor/document/graph-edits/titles.ts";
import { LIBRARY } from "../../nodes/library/index.ts";

const marked = (text) => [...text.matchAll(/\*\*(.+?)\*\*|`(.+?)`/g)].map(([, bold, code]) => bold ?? code);
const plain = (name) => name.replaceAll(" ", "").toLowerCase();

/** What a reader can tell of the open graph's nodes. It uses no import, so that it can run in a page. */
export function nodesIn({ store: { analysis, graph } }) {
  const { nodes } = analysis.graphs.get(graph.kind === "main" ? "main" : `${graph.kind} ${graph.name}`);
  return [...nodes.values()].map(({ id, node: { type, of }, inputs, outputs, edges }) => ({
    id,
    node: { type, of },
    input: inputs.map(({ pin }) => pin.name),
    output: outputs.map(({ pin }) => pin.name),
    exit: edges.map(({ exit }) => exit.name),
  }));
}

class Reader {
  /** The ids of nodes in the order that they were added. */
  #added = [];

  constructor(hands) {
    this.hands = hands;
  }

  async line(line) {
    const [, item] = /^\d+\. (.*)/.exec(line) ?? [];
    const [, image] = /^!\[.*\]\((.*)\)$/.exec(line) ?? [];
    if (item) for (const [sentence] of item.matchAll(/(?=\S)(`.*?`|[^.`])+/g)) await this.#sentence(sentence);
    else if (image) await this.hands.picture(image);
    else if (/^\| (?!Node \||---)/.test(line))
      await this.#row(
        ...line
          .split("|")
          .slice(1)
          .map((cell) => cell.trim()),
      );
  }

  async #sentence(sentence) {
    const { hands } = this;
    const words = marked(sentence);
    const wording = sentence.replaceAll(/\*\*.+?\*\*|`.+?`/g, "_");
    if (/^Click _(, then _)*(, and type _)?$/.test(wording)) {
      const typed = wording.endsWith("type _") && words.pop();
      for (const name of words) await hands.click(name);
      if (typed) await hands.type(typed);
    } else if (/^Set _ to _((,| and) _ to _)*$/.test(wording)) {
      while (words.length > 0) await hands.set(...words.splice(0, 2));
    } else if (wording === "Choose the type _ beside it") await hands.chooseType(words[0]);
    else if (wording === "Drop all the files of _ on that panel") await hands.drop(words[0]);
    else if (wording === "Press _ to run") await hands.run(words[0]);
    else throw new Error(`"${sentence}" is not an instruction that the tutorial's reader knows`);
  }

  /** The newest node that has a title. */
  async #find(title) {
    const [node] = (await this.hands.nodes())
      .filter((each) => titleOf({ ...each, declaration: LIBRARY.get(each.node.type) }) === title)
      .sort((a, b) => this.#added.indexOf(b.id) - this.#added.indexOf(a.id));
    if (!node) throw new Error(`The graph has no node "${title}"`);
    return node;
  }

  /** The pin of "Title › Pin". It goes without saying if it is the only one on its side. */
  async #pin(phrase, side) {
    const [title, label] = phrase.split(" › ");
    const node = await this.#find(title);
    const names = node[side].filter((name) => !label || plain(name) === plain(label));
    if (names.length !== 1) throw new Error(`"${phrase}" must be one ${side} of: ${node[side].join(", ")}`);
    return { node: node.id, side, name: names[0] };
  }

  async #row(name, after, inputs) {
    const { hands } = this;
    const [title = name] = marked(name);
    if (title === name) await hands.select((await this.#find(title)).id);
    else {
      this.#added.push(await hands.add(title, after ? await this.#pin(after, "exit") : undefined));
      if ((await this.#find(title)).id !== this.#added.at(-1))
        throw new Error(`Typing "${title}" adds another node`);
    }
    const wires = [];
    for (const input of inputs ? inputs.split("; ") : []) {
      const [label, source] = input.split(" ← ");
      if (source)
        wires.push([await this.#pin(source, "output"), await this.#pin(`${title} › ${label}`, "input")]);
      else await hands.set(input.split(" `")[0], ...marked(input));
    }
    if (wires.length > 0) await hands.connect(wires);
  }
}

/** `hands` does each thing: test/docs/tutorial.test.ts on a document, and scripts/pictures/hands.js in the editor. */
export async function followTutorial(hands) {
  const reader = new Reader(hands);
  const lines = readFileSync("docs/tutorial.md", "utf8").split(/\r?\n/);
  for (let index = lines.findIndex((line) => line.startsWith("## 1.")); index < lines.length; index++) {
    await reader.line(lines[index]).catch((cause) => {
      throw new Error(`docs/tutorial.md, line ${index + 1}: ${cause.message}`, { cause });
    });
  }
}
