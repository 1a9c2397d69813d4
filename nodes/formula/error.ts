/** A mistake in a formula. */
export class FormulaError extends Error {
  /** From 1, in the formula's whole text. */
  readonly column: number;
  readonly remedy: string | undefined;

  constructor(column: number, message: string, remedy?: string) {
    super(message);
    this.column = column;
    this.remedy = remedy;
  }
}

/** The result of some work on a formula, or the mistake that stopped it. */
export function attempt<Result>(work: () => Result): Result | FormulaError {
  try {
    return work();
  } catch (error) {
    if (error instanceof FormulaError) return error;
    throw error;
  }
}
