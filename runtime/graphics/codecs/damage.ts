import { Fault } from "../../core/fault.ts";

/** What to report when reading a file threw. A `Fault` says all there is to say; any other error means damage. */
export function asDamage(error: unknown, what: string): Fault {
  if (error instanceof Fault) return error;
  // Libraries trip over damage with a TypeError or the like, whose words would help nobody.
  const cause = error instanceof Error && error.name === "Error" ? ` (${error.message})` : "";
  return new Fault(`${what} is damaged${cause}. Save or download it again`);
}
