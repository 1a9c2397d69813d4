// Turns Tiled's XML (.tmx, .tsx and .tx) into the shape of its JSON, so that one reader serves both.
import { parseXml, XmlElement } from "@rgrove/parse-xml";
import { Fault } from "../../../core/fault.ts";

type Json = Record<string, unknown>;

const TEXT_KEYS = new Set(["name", "type", "class", "source", "template", "value", "version", "trans"]);
const LAYER_TYPES = new Map(
  Object.entries({
    layer: "tilelayer",
    objectgroup: "objectgroup",
    imagelayer: "imagelayer",
    group: "group",
  }),
);

function childrenOf(element: XmlElement): XmlElement[] {
  return element.children.filter((child) => child instanceof XmlElement);
}

function attributesOf({ attributes }: XmlElement): Json {
  const isText = (key: string, value: string): boolean =>
    TEXT_KEYS.has(key) || value === "" || Number.isNaN(Number(value));
  return Object.fromEntries(
    Object.entries(attributes).map(([key, value]) => [key, isText(key, value) ? value : Number(value)]),
  );
}

function property(element: XmlElement): Json {
  const { name, type = "string", value = element.text } = element.attributes;
  return {
    name,
    type,
    value:
      type === "bool" ? value === "true" : ["int", "float", "object"].includes(type) ? Number(value) : value,
  };
}

function cells(element: XmlElement, encoding: string | undefined): unknown {
  if (encoding === "base64") return element.text.trim();
  if (encoding === "csv") return element.text.split(",").map(Number);
  return childrenOf(element).map(({ attributes }) => Number(attributes["gid"] ?? 0));
}

function layerData(data: XmlElement): Json {
  const { encoding, compression } = data.attributes;
  const chunks = childrenOf(data).filter(({ name }) => name === "chunk");
  if (chunks.length === 0) return { compression, data: cells(data, encoding) };
  return {
    compression,
    chunks: chunks.map((chunk) => ({ ...attributesOf(chunk), data: cells(chunk, encoding) })),
  };
}

function points({ attributes }: XmlElement): Json[] {
  const pairs = (attributes["points"] ?? "").trim().split(/\s+/);
  return pairs.map((pair) => pair.split(",").map(Number)).map(([x, y]) => ({ x, y }));
}

function convert(element: XmlElement): Json {
  const json = attributesOf(element);
  const append = (key: string, item: Json): unknown => ((json[key] ??= []) as Json[]).push(item);
  for (const child of childrenOf(element)) {
    const { name } = child;
    const isOnly = element.name === "template" || (element.name === "tile" && name === "objectgroup");
    if (name === "properties") json[name] = childrenOf(child).map(property);
    else if (name === "data") Object.assign(json, layerData(child));
    else if (name === "image") {
      const { source, width, height } = attributesOf(child);
      Object.assign(json, { image: source, imagewidth: width, imageheight: height });
    } else if (name === "animation") json[name] = childrenOf(child).map(attributesOf);
    else if (name === "polygon" || name === "polyline") json[name] = points(child);
    else if (name === "ellipse" || name === "point") json[name] = true;
    else if (name === "tileoffset" || isOnly) json[name] = convert(child);
    else if (LAYER_TYPES.has(name)) append("layers", { ...convert(child), type: LAYER_TYPES.get(name) });
    else if (name === "tileset" || name === "tile" || name === "object") append(`${name}s`, convert(child));
  }
  return json;
}

export function fromXml(text: string): Json {
  try {
    return convert(parseXml(text).root!);
  } catch (error) {
    const reason =
      error instanceof RangeError ? "it nests too deeply" : (error as Error).message.split("\n")[0];
    throw new Fault(`its XML is damaged: ${reason}`);
  }
}
