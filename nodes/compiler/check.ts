import type { Library } from "../declaration/node.ts";
import type { GraphDocument } from "../graph/document.ts";
import type { Analysis } from "./analysis.ts";

export interface CheckOptions {
  readonly library: Library;
  /** Every file under the graph's folder, as a relative path with forward slashes. */
  readonly files: Iterable<string>;
}

export declare function check(document: GraphDocument, options: CheckOptions): Analysis;
