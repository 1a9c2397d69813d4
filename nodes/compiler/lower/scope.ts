import { type Code, js, type Operand, vector } from "../../declaration/code.ts";
import type { Role } from "../../declaration/pin.ts";
import type { PinType } from "../../graph/types.ts";
import type { CheckedNode, Output } from "../analysis.ts";
import { Invocation, Lazy, Member, Temp, type Unit } from "../ir.ts";

function unwrap(code: Code): Code {
  if (code.kind === "operand") return code.whole;
  const isBareHole = code.kind === "template" && code.holes.length === 1 && code.strings.join("") === "";
  return isBareHole ? unwrap(code.holes[0]!) : code;
}

/** Whether code only names something, such as `sprite.x`, so that repeating it costs nothing. */
function isAlias(wrapped: Code): boolean {
  const code = unwrap(wrapped);
  if (code instanceof Member) return isAlias(code.object);
  if (code.kind === "template") {
    const [before, after = ""] = code.strings;
    return code.holes.length === 1 && before === "" && /^(\.\w+)+$/.test(after) && isAlias(code.holes[0]!);
  }
  return code.kind !== "vector" && !(code instanceof Lazy || code instanceof Invocation);
}

/** Whether code holds a call, which might throw. The temps that it reads answer for themselves. */
function canFail(code: Code): boolean {
  if (code instanceof Invocation) return true;
  if (code instanceof Lazy) return code.temps.some(({ mustRun }) => mustRun) || canFail(code.result);
  if (code.kind === "operand") return canFail(code.whole);
  if (code instanceof Member) return canFail(code.object);
  if (code.kind !== "template") return false;
  const calls = (text: string, index: number): boolean =>
    /(?<!Math\.\w*)[\w\])]\(/.test(text) ||
    (text.startsWith("(") && index > 0 && code.strings[index - 1] !== "new ");
  return code.strings.some(calls) || code.holes.some(canFail);
}

/** The values computed on one occasion: for an action, in a helper, or in a lazy input under one of those. */
export class Scope {
  readonly parent: Scope | undefined;
  readonly unit: Unit;
  /** The action or helper that everything here is computed for. */
  readonly reader: CheckedNode;
  readonly temps: Temp[] = [];
  readonly #values = new Map<Output, Operand>();
  readonly #checked = new Map<Code, Map<string, Code>>();
  #memo: Code | undefined;

  constructor(unit: Unit, reader: CheckedNode, parent?: Scope, memo?: Code) {
    this.unit = unit;
    this.reader = reader;
    this.parent = parent;
    this.#memo = memo;
  }

  /** Where helpers keep what they have computed for this action. */
  get memo(): Code {
    if (this.parent) return this.parent.memo;
    if (!this.#memo) {
      const memo = new Temp(js`Object.create(null)`, "known", this.reader, this, "pinned");
      this.temps.unshift(memo);
      this.#memo = memo;
    }
    return this.#memo;
  }

  valueOf(output: Output): Operand | undefined {
    return this.#values.get(output) ?? this.parent?.valueOf(output);
  }

  define(output: Output, value: Operand): void {
    this.#values.set(output, value);
  }

  /** Makes code safe to use any number of times. */
  bind(wrapped: Code, hint: string, node: CheckedNode): Code {
    const code = unwrap(wrapped);
    if (code.kind === "constant" || code instanceof Temp) return code;
    if (code.kind === "vector")
      return this.operand(code, code.parts.length === 2 ? "Vector2" : "Vector3", hint, node);
    return this.add(code, hint, node, isAlias(code) ? "alias" : "free");
  }

  add(code: Code, hint: string, node: CheckedNode, form: Temp["form"]): Temp {
    const temp = new Temp(code, hint, node, this, form);
    if (form !== "alias") this.temps.push(temp);
    return temp;
  }

  /** Adds a step that only watches, and that may be skipped. Nothing is folded into it. */
  observe(step: Code, node: CheckedNode): void {
    this.add(new Lazy([], step), "observe", node, "pinned").mustRun = true;
  }

  /** Like `bind`, and with a vector's numbers kept apart where the code has them so. */
  operand(code: Code, type: PinType, hint: string, node: CheckedNode): Operand {
    if (code.kind === "operand") return { ...code, type, literal: undefined, given: true };
    const made = unwrap(code);
    if (made.kind !== "vector") return operandOf(this.bind(made, hint, node), type);
    const [x, y, z] = made.parts.map((part, index) => this.bind(part, `${hint} ${"xyz"[index]}`, node)) as [
      Code,
      Code,
      Code?,
    ];
    const whole = this.add(z ? vector(x, y, z) : vector(x, y), hint, node, "free");
    return { ...operandOf(whole, type), x, y, z: z ?? js`undefined` };
  }

  /** A handle that has passed the check for a role. The check runs once in a scope. */
  checked(handle: Code, role: Role, check: Code, key: string, node: CheckedNode): Code {
    const known = this.#findChecked(handle, key);
    if (known) return known;
    const temp = this.add(js`${check}(${handle})`, role.name, node, "free");
    temp.mustRun = true;
    this.#checked.set(handle, (this.#checked.get(handle) ?? new Map<string, Code>()).set(key, temp));
    return temp;
  }

  #findChecked(handle: Code, key: string): Code | undefined {
    return this.#checked.get(handle)?.get(key) ?? (this.parent && this.parent.#findChecked(handle, key));
  }
}

/** An operand whose numbers, if it is a vector, are read off the whole. */
export function operandOf(whole: Code, type: PinType): Operand {
  return {
    kind: "operand",
    whole,
    type,
    x: js`${whole}.x`,
    y: js`${whole}.y`,
    z: js`${whole}.z`,
    literal: undefined,
    given: true,
  };
}

/** Notes that a value was needed, so that a failure in computing it is not optimised away. */
export function markNeeded({ whole, x, y, z }: Operand): void {
  for (const code of [whole, x, y, z])
    if (code instanceof Temp && !code.mustRun) code.mustRun = canFail(code.code);
}
