// Graph files are read by the parser that running games use for their own JSON.
export * from "../../runtime/assets/json.ts";
export * from "../../runtime/assets/parse-json.ts";
