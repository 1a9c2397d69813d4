/** One output of a node, to wire to an input. */
class Wire {
  constructor(node, pin) {
    this.node = node;
    this.pin = pin;
  }
}

class BuiltNode {
  constructor(id, json) {
    this.id = id;
    this.json = json;
  }

  out(pin) {
    return new Wire(this, pin);
  }

  /** Leads an exit to some nodes, one after another. */
  exit(name, ...nodes) {
    this.json.next = { ...this.json.next, [name]: nodes[0].id };
    chain(...nodes);
    return this;
  }
}

/** Joins nodes by their exit `then`, or `done` on a loop. Returns the first. */
export function chain(...nodes) {
  nodes.slice(1).forEach((node, index) => {
    const { json } = nodes[index];
    const isLoop = ["ForLoop", "ForEach", "While", "Every", "Lock"].includes(json.type);
    json.next = { ...json.next, [isLoop ? "done" : "then"]: node.id };
  });
  return nodes[0];
}

/** Builds one graph: the file's own, a function's or an object type's. */
class Canvas {
  #counts = new Map();

  constructor(json) {
    this.json = json;
  }

  /**
   * Adds a node, with an id such as `print1`. An input is a literal or `node.out("pin")`. The keys
   * `of` and `id` are not inputs.
   */
  add(type, { of, id, ...inputs } = {}) {
    const count = (this.#counts.get(type) ?? 0) + 1;
    this.#counts.set(type, count);
    const json = of === undefined ? { type } : { type, of };
    for (const [pin, input] of Object.entries(inputs)) {
      if (input instanceof Wire) json.wires = { ...json.wires, [pin]: `${input.node.id}.${input.pin}` };
      else json.values = { ...json.values, [pin]: input };
    }
    const node = new BuiltNode(id ?? `${type[0].toLowerCase()}${type.slice(1)}${count}`, json);
    Object.defineProperty(this.json.nodes, node.id, { value: json, enumerable: true, writable: true });
    return node;
  }

  /** Adds an event node and the chain that it starts. Returns the event. */
  on(type, ...nodes) {
    return chain(this.add(type), ...nodes);
  }

  print(value) {
    return this.add("Print", { value });
  }

  get(name) {
    return this.add("GetVariable", { of: name }).out("value");
  }

  set(name, value) {
    return this.add("SetVariable", { of: name, value });
  }
}

const parameters = (types) => Object.entries(types).map(([name, type]) => ({ name, type }));

/** Builds the JSON of a graph file. `top` is any top-level keys, such as `window` and `variables`. */
export class GraphBuilder extends Canvas {
  constructor(top = {}) {
    super({ format: "tickwire", version: 1, ...top, nodes: {} });
  }

  /** Adds a function whose inputs and outputs are `{ name: type }`. Its `start` is its FunctionStart. */
  function(name, { inputs = {}, outputs = {}, ...rest } = {}) {
    const canvas = new Canvas({
      inputs: parameters(inputs),
      outputs: parameters(outputs),
      ...rest,
      nodes: {},
    });
    this.json.functions = { ...this.json.functions, [name]: canvas.json };
    canvas.start = canvas.add("FunctionStart");
    return canvas;
  }

  object(name, keys = {}) {
    const canvas = new Canvas({ ...keys, nodes: {} });
    this.json.objects = { ...this.json.objects, [name]: canvas.json };
    return canvas;
  }
}
