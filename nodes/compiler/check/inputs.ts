import { describeKinds } from "../../../runtime/core/handle.ts";
import { showJson } from "../../graph/json.ts";
import { literalFits, literalForm } from "../../graph/literal.ts";
import { didYouMean } from "../../graph/nearest.ts";
import type { PinType } from "../../graph/types.ts";
import { type CheckedNode, type Input, literalOf, meansSelf } from "../analysis.ts";
import { wiredType } from "./settle-types.ts";

const CONVERSIONS: Readonly<Record<string, string>> = {
  "number to Vector2": "Put a MakeVector2 between them.",
  "Vector2 to number": "Put a SplitVector2 or a Length between them.",
  "number to boolean": "Put a comparison such as Greater between them.",
  "boolean to number": "Put a Select between them.",
};

function conversion(from: PinType, to: PinType): string | undefined {
  return to === "string" ? "Put a Concat between them to write it as text." : CONVERSIONS[`${from} to ${to}`];
}

function checkWire(input: Input): void {
  const { node, pin, source, type } = input;
  const subject = showJson(pin.name);
  if (pin.fixed) {
    node.report({ code: "fixed-pin", pin: pin.name, message: `${subject} takes a typed value, not a wire` });
    return;
  }
  const from = wiredType(input);
  if (!source || !from || from === type) return;
  const message = `${subject} takes ${type}, but is wired to ${source.node.id}.${source.pin.name}, which gives ${from}`;
  node.report({ code: "wrong-type", pin: pin.name, message, remedy: conversion(from, type) });
}

function checkValue(input: Input): void {
  const { node, pin, type, value } = input;
  if (value !== undefined && !literalFits(value, type)) {
    const form = literalForm(type);
    const remedy = type === "handle" ? "A handle has no literal: wire it." : form && `Write it as ${form}.`;
    const message = `${showJson(pin.name)} takes ${type}, but its value is ${showJson(value)}`;
    node.report({ code: "wrong-value", pin: pin.name, message, remedy });
  } else if (
    pin.choices &&
    typeof value === "string" &&
    !pin.choices.includes(value) &&
    value !== pin.default
  ) {
    if (value === "" && pin.default === undefined) return;
    const message = `${showJson(value)} is not a choice for ${showJson(pin.name)}`;
    node.report({ code: "wrong-choice", pin: pin.name, message, remedy: didYouMean(value, pin.choices) });
  } else if (node.isReachable && !pin.optional) {
    checkRequired(input);
  }
}

/** Only on nodes that can run, so that a half-built corner of a graph does not stop the rest. */
function checkRequired(input: Input): void {
  const { node, pin } = input;
  if (pin.type === "handle" && pin.role && !meansSelf(input)) {
    const remedy = `Wire ${describeKinds(pin.role.kinds)} to it.`;
    node.report({
      code: "unwired-handle",
      pin: pin.name,
      message: `${showJson(pin.name)} is not wired`,
      remedy,
    });
  } else if (pin.asset && literalOf(input) === "") {
    node.report({
      code: "no-path",
      pin: pin.name,
      message: `${showJson(pin.name)} is empty`,
      remedy: "Choose a file.",
    });
  }
}

/** Checks what is on each input of a node whose types are settled. */
export function checkInputs(node: CheckedNode): void {
  if (node.isGuessed) return;
  for (const input of node.inputs) {
    if (node.node.wires.has(input.pin.name)) checkWire(input);
    else checkValue(input);
  }
}
