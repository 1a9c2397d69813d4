import type { NodeRef } from "./fault.ts";
import type { Game } from "./game.ts";
import type { Program } from "./program.ts";

/** What the text from `linkableSource` evaluates to. */
export type Linkable = readonly [
  probe: () => Error,
  program: (game: Game, runtime: object) => void,
  modules?: () => object,
];

/**
 * A program as one JavaScript expression. The probe on the line above the source tells how this
 * engine names and numbers these lines in a stack trace, wherever the text ends up.
 */
export function linkableSource(program: Program): string {
  return `[() => new Error(),\n${program.source}${program.modules ? `,\n${program.modules}` : ""}]`;
}

interface StackFrame {
  readonly script: string;
  readonly line: number;
  readonly column: number;
}

function framesOf(error: Error): StackFrame[] {
  const stack = error.stack ?? "";
  // V8 puts the message first, and a message may hold users' text that looks like a frame.
  const heading = `${error.name}: ${error.message}`;
  return stack
    .slice(stack.startsWith(heading) ? heading.length : 0)
    .split("\n")
    .flatMap((text) => {
      const [, script, line, column] = /([^\s(@]*):(\d+):(\d+)\)?$/.exec(text) ?? [];
      return script === undefined ? [] : [{ script, line: Number(line), column: Number(column) }];
    });
}

/**
 * A program that is ready to run. It finds the node behind an error from the stack trace, so
 * compiled code spends nothing on remembering where it is.
 */
export class LinkedProgram {
  readonly program: Program;
  /** The classes that `program.records` made. */
  readonly records: object | undefined;
  readonly #linkable: Linkable;
  readonly #runtime: object;

  /** @param runtime The exports of runtime/api.ts, or at least those in `program.imports`. */
  constructor(program: Program, linkable: Linkable, runtime: object, records?: object) {
    this.program = program;
    this.records = records;
    this.#linkable = linkable;
    const [, , modules] = linkable;
    this.#runtime = modules || records ? { ...runtime, modules, records } : runtime;
  }

  install(game: Game): void {
    const [, program] = this.#linkable;
    program(game, this.#runtime);
  }

  /** The innermost node that was running when the error was made. */
  locate(error: Error): NodeRef | undefined {
    const [innermost] = this.#running(error);
    return innermost;
  }

  /** The loops whose bodies were running when the error was made, from the outermost in. */
  loopsAround(error: Error): NodeRef[] {
    const { nodes, loops } = this.program.map;
    const found = new Set<NodeRef>();
    for (const node of this.#running(error)) {
      for (let loop = loops[nodes.indexOf(node)]; loop !== undefined; loop = loops[loop])
        found.add(nodes[loop]!);
    }
    return [...found].reverse();
  }

  /** The innermost node, and then those that called it. */
  *#running(error: Error): Generator<NodeRef> {
    const [probe] = framesOf(this.#linkable[0]());
    if (!probe) return;
    const lines = this.program.source.split("\n");
    for (const { script, line, column } of framesOf(error)) {
      const index = line - probe.line - 1;
      if (script !== probe.script || index < 0 || index >= lines.length) continue;
      const lineStart = lines.slice(0, index).reduce((offset, text) => offset + text.length + 1, 0);
      const node = nodeAt(this.program, lineStart + column - 1);
      if (node) yield node;
    }
  }
}

/** The node that the source came from at an offset. */
export function nodeAt({ map: { nodes, spans } }: Program, offset: number): NodeRef | undefined {
  for (let at = spans.length - 3; at >= 0; at -= 3) {
    if (spans[at]! <= offset && offset < spans[at + 1]!) return nodes[spans[at + 2]!];
  }
  return undefined;
}

let evaluated = 0;

function evaluate(expression: string): unknown {
  const text = `"use strict"; return ${expression};\n//# sourceURL=tickwire-program-${++evaluated}.js`;
  // oxlint-disable-next-line typescript/no-implied-eval -- running the compiler's output is this function's job
  return (new Function(text) as () => unknown)();
}

/**
 * Evaluates a program. An exported page holds the same text as a script instead, and needs no eval.
 * @param earlier The version before an edit. Most edits leave its records as they are, and it shares them.
 */
export function link(program: Program, runtime: object, earlier?: LinkedProgram): LinkedProgram {
  const records =
    program.records === undefined || program.records === earlier?.program.records
      ? earlier?.records
      : (evaluate(program.records) as (runtime: object) => object)(runtime);
  return new LinkedProgram(program, evaluate(linkableSource(program)) as Linkable, runtime, records);
}
