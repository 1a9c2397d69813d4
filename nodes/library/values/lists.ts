import { js, rt } from "../../declaration/code.ts";
import { defineAction, definePure, family } from "../../declaration/define.ts";
import type { Site } from "../../declaration/node.ts";
import { itemType, type PinType } from "../../graph/types.ts";
import { numberedPins, rowsInUse } from "./numbered-pins.ts";

const LIST = "List<T>";
const CHANGES_LIST = { pin: "list" };
const INDEX = { type: "number", help: "the first item is 0" } as const;

/** The inputs that say which part of a list or a text to take. */
export const SLICE = {
  start: { type: "number", help: "from 0, or back from the end if negative" },
  count: { type: "number", default: -1, help: "-1 takes all the rest" },
} as const;

function requireOrder(site: Site, inputs: ReadonlyMap<string, PinType>): void {
  const item = itemType(inputs.get("list") ?? "any");
  if (item === undefined || ["number", "string", "boolean"].includes(item)) return;
  site.report({
    code: "not-sortable",
    pin: "list",
    message: `a list of ${item} has no order of its own`,
    remedy: "Use ListSortBy, with a number for each item.",
  });
}

const READING = [
  definePure({
    type: "MakeList",
    help: "A new list of the items on its pins. It grows a pin whenever the last is filled, up to 1000, and the spare one is no item.",
    keywords: ["array", "create", "[]"],
    pins: (site) => ({ inputs: numberedPins(site, { item: { type: "T", optional: true } }) }),
    outputs: { list: LIST },
    emit: (_, { inputs, site }) => js`[${[...inputs.values()].slice(0, rowsInUse(site))}]`,
  }),
  definePure({
    type: "ListRepeat",
    help: "A new list that holds one item many times. If that item is a list, every place holds the same one.",
    keywords: ["fill", "array", "grid", "create"],
    inputs: { item: { type: "T", optional: true }, count: "number" },
    outputs: { list: LIST },
    emit: ({ item, count }) => js`${rt.repeatItem}(${item}, ${count})`,
  }),
  definePure({
    type: "ListRange",
    help: "A new list of evenly spaced numbers.",
    keywords: ["sequence", "count up", "array", "create"],
    inputs: { first: "number", count: "number", step: { type: "number", default: 1, folded: true } },
    outputs: { list: "List<number>" },
    emit: ({ first, count, step }) => js`${rt.numberRange}(${first}, ${count}, ${step})`,
  }),
  definePure({
    type: "ListGet",
    help: "The item at an index. An index outside the list is an error.",
    keywords: ["[]", "at", "element", "first", "array"],
    reads: true,
    inputs: { list: LIST, index: INDEX },
    outputs: { item: "T" },
    emit: ({ list, index }) => js`${rt.itemAt}(${list}, ${index})`,
  }),
  definePure({
    type: "ListLast",
    help: "The last item of a list. An empty list is an error.",
    keywords: ["back", "end", "top", "peek", "array"],
    reads: true,
    inputs: { list: LIST },
    outputs: { item: "T" },
    emit: ({ list }) => js`${rt.lastItem}(${list})`,
  }),
  definePure({
    type: "ListLength",
    help: "How many items a list has.",
    keywords: ["count", "size", "empty", "array"],
    inputs: { list: LIST },
    outputs: { length: "number" },
    emit: ({ list }) => js`${list}.length`,
  }),
  definePure({
    type: "ListFind",
    help: "The index of the first item that is Equal to this one, or -1 if there is none.",
    keywords: ["index of", "search", "array"],
    inputs: { list: LIST, item: "T" },
    outputs: { index: "number" },
    emit: ({ list, item }) => js`${rt.findItem}(${list}, ${item})`,
  }),
  definePure({
    type: "ListContains",
    help: "Whether a list has an item that is Equal to this one.",
    keywords: ["includes", "has", "in", "array"],
    inputs: { list: LIST, item: "T" },
    outputs: { result: "boolean" },
    emit: ({ list, item }) => js`${rt.findItem}(${list}, ${item}) >= 0`,
  }),
  definePure({
    type: "ListSlice",
    help: "A new list with some of another's items. What lies past the end is left out.",
    keywords: ["sublist", "take", "skip", "part", "array"],
    inputs: { list: LIST, ...SLICE },
    outputs: { result: LIST },
    emit: ({ list, start, count }) => js`${rt.sliceList}(${list}, ${start}, ${count})`,
  }),
  definePure({
    type: "ListCopy",
    help: "A new list with the same items, to change without changing the first. Lists inside it are still shared.",
    keywords: ["clone", "duplicate", "array"],
    inputs: { list: LIST },
    outputs: { result: LIST },
    emit: ({ list }) => js`${list}.slice()`,
  }),
  definePure({
    type: "ListConcat",
    help: "A new list with the items of a and then those of b.",
    keywords: ["+", "join", "merge", "extend", "array"],
    inputs: { a: LIST, b: LIST },
    outputs: { result: LIST },
    emit: ({ a, b }) => js`${rt.concatLists}(${a}, ${b})`,
  }),
  definePure({
    type: "ListSum",
    help: "The total of a list of numbers. That of an empty list is 0.",
    keywords: ["add up", "average", "array"],
    inputs: { list: "List<number>" },
    outputs: { sum: "number" },
    emit: ({ list }) => js`${rt.sumOf}(${list})`,
  }),
];

const CHANGING = [
  defineAction({
    type: "ListAppend",
    help: "Adds an item at the end of a list.",
    keywords: ["push", "add", "array"],
    changes: CHANGES_LIST,
    inputs: { list: LIST, item: "T" },
    emit: ({ list, item }) => js`${rt.appendItem}(${list}, ${item})`,
  }),
  defineAction({
    type: "ListSet",
    help: "Replaces the item at an index. An index outside the list is an error.",
    keywords: ["[]=", "assign", "put", "array"],
    changes: CHANGES_LIST,
    inputs: { list: LIST, index: INDEX, item: "T" },
    emit: ({ list, index, item }) => js`${rt.setItem}(${list}, ${index}, ${item})`,
  }),
  defineAction({
    type: "ListInsert",
    help: "Puts an item in at an index, and moves the later ones up. The list's length is the index of its end.",
    keywords: ["prepend", "unshift", "add", "array"],
    changes: CHANGES_LIST,
    inputs: { list: LIST, index: INDEX, item: "T" },
    emit: ({ list, index, item }) => js`${rt.insertItem}(${list}, ${index}, ${item})`,
  }),
  defineAction({
    type: "ListRemoveAt",
    help: "Takes out the item at an index, and moves the later ones down. An index outside the list is an error.",
    keywords: ["delete", "erase", "shift", "dequeue", "array"],
    changes: CHANGES_LIST,
    inputs: { list: LIST, index: INDEX },
    outputs: { item: "T" },
    emit: ({ list, index }) => js`${rt.removeItemAt}(${list}, ${index})`,
  }),
  defineAction({
    type: "ListRemove",
    help: "Takes out the first item that is Equal to this one, if there is one.",
    keywords: ["delete", "erase", "array"],
    changes: CHANGES_LIST,
    inputs: { list: LIST, item: "T" },
    outputs: { removed: "boolean" },
    emit: ({ list, item }) => js`${rt.removeItem}(${list}, ${item})`,
  }),
  defineAction({
    type: "ListPop",
    help: "Takes out the last item. An empty list is an error.",
    keywords: ["remove last", "stack", "array"],
    changes: CHANGES_LIST,
    inputs: { list: LIST },
    outputs: { item: "T" },
    emit: ({ list }) => js`${rt.popItem}(${list})`,
  }),
  defineAction({
    type: "ListClear",
    help: "Takes every item out of a list.",
    keywords: ["empty", "reset", "array"],
    changes: CHANGES_LIST,
    inputs: { list: LIST },
    emit: ({ list }) => js`${list}.length = 0`,
  }),
  defineAction({
    type: "ListReverse",
    help: "Puts the items of a list in the opposite order.",
    keywords: ["flip", "backwards", "array"],
    changes: CHANGES_LIST,
    inputs: { list: LIST },
    emit: ({ list }) => js`${list}.reverse()`,
  }),
  defineAction({
    type: "ListSort",
    help: "Puts a list of numbers, texts or booleans in order. Text goes by character code, so capitals come before small letters.",
    keywords: ["order", "rank", "high scores", "array"],
    changes: CHANGES_LIST,
    inputs: { list: LIST, descending: "boolean" },
    validate: requireOrder,
    emit: ({ list, descending }) => js`${rt.sortList}(${list}, ${descending})`,
  }),
  defineAction({
    type: "ListSortBy",
    help: "Puts any list in the order of some numbers, one for each item. Items with equal keys keep their order, and the keys stay as they are.",
    keywords: ["order", "rank", "nearest", "array"],
    changes: CHANGES_LIST,
    inputs: { list: LIST, keys: "List<number>", descending: "boolean" },
    emit: ({ list, keys, descending }) => js`${rt.sortListBy}(${list}, ${keys}, ${descending})`,
  }),
];

export const LISTS = family("Lists", [...READING, ...CHANGING]);
