/** A request that the server will not or cannot carry out. The message is a sentence for the user. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

const SYSTEM_ERRORS: Readonly<Record<string, readonly [status: number, message: string]>> = {
  ENOENT: [404, "There is no such file."],
  ENOTDIR: [404, "There is no such folder."],
  ENOSPC: [507, "The disk is full."],
  EDQUOT: [507, "The disk quota is used up."],
  EFBIG: [507, "The file is larger than the system allows."],
  EROFS: [403, "The disk is read-only."],
  EACCES: [403, "Permission is denied."],
  EPERM: [403, "Permission is denied."],
  EBUSY: [503, "Another program is holding the file."],
  ENAMETOOLONG: [400, "The name is too long."],
  ELOOP: [403, "The path is a loop of links."],
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  const known = SYSTEM_ERRORS[errorCode(error) ?? ""];
  return known
    ? new Refusal(...known)
    : new Refusal(500, error instanceof Error ? error.message : String(error));
}

export function tooLarge(what: string, limit: number): Refusal {
  return new Refusal(413, `${what} is larger than the limit of ${limit / 1024 / 1024} MB.`);
}
