import { InvalidArgumentError, Option } from "commander";

export function wholeNumber(least = Number.MIN_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const number = /^-?\d+$/.test(text) ? Number(text) : NaN;
    if (Number.isSafeInteger(number) && number >= least) return number;
    throw new InvalidArgumentError(
      `It must be a whole number${least > Number.MIN_SAFE_INTEGER ? ` from ${least} up` : ""}.`,
    );
  };
}

export function example(...commands: string[]): string {
  return `\nExample:\n${commands.map((command) => `  tickwire ${command}`).join("\n")}`;
}

export interface TrustOption {
  readonly trust?: boolean;
}

export function trustOption(): Option {
  return new Option("--trust", "run the graph's modules of custom nodes, which can do all that you can");
}
