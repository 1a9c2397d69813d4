import { reasonFor } from "../failure.ts";

/** A request that the server will not or cannot carry out. The message is a sentence for the user. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

const STATUSES: Readonly<Record<string, number>> = {
  ENOENT: 404,
  ENOTDIR: 404,
  EACCES: 403,
  EPERM: 403,
  ENOSPC: 507,
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  const sentence = reasonFor(error)
    .replace(/^./, (first) => first.toUpperCase())
    .replace(/\.?$/, ".");
  return new Refusal(STATUSES[errorCode(error) ?? ""] ?? 500, sentence);
}

export function tooLarge(what: string, limit: number): Refusal {
  return new Refusal(413, `${what} is larger than the limit of ${limit / 1024 / 1024} MB.`);
}
