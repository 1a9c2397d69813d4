export const EXIT_FAILED = 1;
export const EXIT_REFUSED = 2;

/** Why a command cannot start. Each line is ready to print. */
export class Refused extends Error {
  constructor(lines: string | readonly string[]) {
    super(typeof lines === "string" ? lines : lines.join("\n"));
  }
}

const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "a file is in the way, where a folder is needed",
  EEXIST: "a file is in the way, where a folder is needed",
  EISDIR: "it is a folder, not a file",
  EACCES: "permission was denied",
  EPERM: "permission was denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file is larger than the system allows",
  ENAMETOOLONG: "the name is too long",
  ELOOP: "the path is a loop of links",
};

/** An error from the file system, in words. */
export function reasonFor(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return SYSTEM_ERRORS[code] ?? message;
}
