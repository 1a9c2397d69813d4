import { InvalidArgumentError } from "commander";

export function wholeNumber(least = Number.MIN_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const number = /^-?\d+$/.test(text) ? Number(text) : NaN;
    if (Number.isSafeInteger(number) && number >= least) return number;
    throw new InvalidArgumentError(`It must be a whole number${least > Number.MIN_SAFE_INTEGER ? ` from ${least} up` : ""}.`);
  };
}

export function example(...commands: string[]): string {
  return `\nExample:\n${commands.map((command) => `  tickwire ${command}`).join("\n")}`;
}
