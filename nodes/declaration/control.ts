import type { Code } from "./code.ts";

/** What a flow node does, in the few forms that the compiler knows. Strings are the names of its exits. */
export type Control =
  /** Leaves by the first exit whose condition holds. */
  | {
      readonly kind: "choose";
      readonly cases: readonly (readonly [when: Code, exit: string])[];
      readonly otherwise?: string;
    }
  /** Runs all of its exits in order. */
  | { readonly kind: "sequence" }
  /** The loops run `body` and then leave by `done`. `index` and `item` name their outputs. */
  | { readonly kind: "count"; readonly first: Code; readonly count: Code; readonly index: string }
  | {
      readonly kind: "each";
      readonly list: Code;
      readonly item: string;
      readonly index: string;
      readonly before?: Code;
    }
  | {
      readonly kind: "repeat";
      /** Computed before every round, so give it lazy inputs. Without it, only Break ends the loop. */
      readonly while?: Code;
      /** Done at the start of every round. */
      readonly before?: Code;
      readonly index?: string;
    }
  /** Does `enter`, runs `body`, and does `leave` with the value of `enter` however the body ends. Then it leaves by `done`. */
  | { readonly kind: "guard"; readonly enter: Code; readonly leave: (entered: Code) => Code }
  | { readonly kind: "break" }
  /** Ends the function, with the node's inputs as its outputs. */
  | { readonly kind: "return" }
  /** Does something that never comes back. */
  | { readonly kind: "stop"; readonly effect: Code };
