import { type Code, js, quote, rt, system, vector } from "../../declaration/code.ts";
import { definePure, family } from "../../declaration/define.ts";
import { handle, type PinOptions } from "../../declaration/pin.ts";

const INPUT_EVENT = { name: "input event", kinds: ["input event"] };
const ZEROS = { string: quote(""), number: js`${0}`, boolean: js`${false}`, Vector2: vector(0, 0) };

type Field = PinOptions & { readonly type: keyof typeof ZEROS };
const folded = (type: Field["type"]): Field => ({ type, folded: true });

const FIELDS: Readonly<Record<string, Field>> = {
  type: { type: "string", help: "the name of its event node without On, such as KeyPressed" },
  key: { type: "string" },
  button: { type: "string" },
  position: { type: "Vector2" },
  text: folded("string"),
  alt: folded("boolean"),
  control: folded("boolean"),
  shift: folded("boolean"),
  system: folded("boolean"),
  repeat: folded("boolean"),
  delta: { ...folded("number"), help: "of the wheel" },
  wheel: folded("string"),
  finger: folded("number"),
  gamepad: folded("number"),
  axis: folded("string"),
  value: folded("number"),
  size: folded("Vector2"),
};

export const EVENT_LIST = family("Events", [
  definePure({
    type: "GetInputEvents",
    help: "This frame's input events in order of arrival. Loop over them after On Tick, and Switch on each one's type.",
    keywords: ["poll", "queue", "list", "loop"],
    outputs: { events: { type: "List<handle>", role: INPUT_EVENT } },
    emit: () => js`${system(rt.EventList)}.list()`,
  }),
  definePure({
    type: "SplitInputEvent",
    help: "What an event from Get Input Events holds. An output that its type does not have is zero, false or empty.",
    keywords: ["poll", "break", "type"],
    inputs: { event: handle(INPUT_EVENT) },
    outputs: FIELDS,
    emit: ({ event }) =>
      Object.fromEntries(
        Object.entries(FIELDS).map(([name, { type }]): [string, Code] => [
          name,
          js`${event}.get(${quote(name)}, ${ZEROS[type]})`,
        ]),
      ),
  }),
]);
