import {
  Box,
  File,
  FileText,
  Image,
  LogIn,
  LogOut,
  Music,
  Radio,
  Sparkles,
  SquareFunction,
  Type,
  Variable,
  Workflow,
} from "lucide";
import { assetKindOf } from "../canvas/asset-kinds.ts";
import type { IconNode } from "../theme/icon.ts";

/** For each kind of definition and of tab. */
export const KIND_ICONS = {
  main: Workflow,
  text: FileText,
  variable: Variable,
  local: Variable,
  field: Variable,
  input: LogIn,
  output: LogOut,
  function: SquareFunction,
  object: Box,
  signal: Radio,
};

export function assetIcon(path: string): IconNode {
  return { image: Image, sound: Music, font: Type, shader: Sparkles, other: File }[
    assetKindOf(path) ?? "other"
  ];
}
