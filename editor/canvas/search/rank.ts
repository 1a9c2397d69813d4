import fuzzysort from "fuzzysort";

export interface Searchable {
  readonly title: string;
  /** Other words for it, the most telling first. */
  readonly keywords?: readonly string[];
  readonly category?: string;
  readonly help?: string;
  /** From 0 to 1: how well it suits the place that it is wanted for. */
  readonly fit?: number;
}

/** What people call things elsewhere, and the word in our titles. They apply inside phrases: "camera zoom". */
const SYNONYMS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    if: "branch",
    camera: "view",
    image: "texture",
    picture: "texture",
    audio: "sound",
    colour: "color",
    centre: "center",
    array: "list",
    dictionary: "map",
    keyboard: "key",
    collide: "overlap",
    wait: "delay",
    log: "print",
    new: "create",
    make: "create",
    "+": "add",
    "-": "subtract",
    "*": "multiply",
    "/": "divide",
  }),
);

/** Words that other tools put in their nodes' names, and that tell ours nothing. */
const NOISE: ReadonlySet<string> = new Set([
  "actor",
  "component",
  "event",
  "float",
  "int",
  "integer",
  "node",
  "2d",
]);

/** Below this a fuzzy match is letters scattered by chance. */
const LEAST_FUZZY_SCORE = 0.3;

function titleScore(query: string, title: string): number {
  const plain = title.toLowerCase();
  if (plain === query || plain.replaceAll(" ", "") === query) return 3;
  const score = fuzzysort.single(query, title)?.score ?? 0;
  if (score < LEAST_FUZZY_SCORE) return 0;
  const startsWords = query.split(" ").every((word) => ` ${plain}`.includes(` ${word}`));
  return score + (startsWords ? 1 : 0);
}

function keywordScore(query: string, { title, keywords = [], category = "", help = "" }: Searchable): number {
  const words = keywords.map((keyword) => keyword.toLowerCase());
  const exact = words.indexOf(query);
  if (exact >= 0) return 1.8 + 0.1 / (exact + 1);
  const parts = query.split(" ");
  const startsIn = (text: string): boolean =>
    parts.every((part) => ` ${text.toLowerCase()}`.includes(` ${part}`));
  const named = [title, ...words].join(" ");
  if (startsIn(named)) return 0.95;
  if (startsIn(`${named} ${category}`)) return 0.6;
  return query.length > 3 && startsIn(`${named} ${help}`) ? 0.2 : 0;
}

function ranked<Entry extends Searchable>(entries: readonly Entry[], words: readonly string[]): Entry[] {
  const query = words.join(" ");
  const reworded = words.map((word) => SYNONYMS.get(word) ?? word).join(" ");
  const scoreOf = (entry: Entry): number => {
    if (query === "") return 1;
    const synonym = reworded === query ? 0 : titleScore(reworded, entry.title);
    return Math.max(
      titleScore(query, entry.title),
      keywordScore(query, entry),
      synonym > 1 ? synonym * 0.95 : 0,
    );
  };
  return entries
    .map((entry) => ({ entry, score: scoreOf(entry) }))
    .filter(({ score }) => score > 0)
    .map(({ entry, score }) => ({ entry, score: score + (entry.fit ?? 0) * 0.3 }))
    .sort((a, b) => b.score - a.score)
    .map(({ entry }) => entry);
}

/** The entries that match a query, best first. Ties, and all for an empty query, go by fit and then stay in order. */
export function rankEntries<Entry extends Searchable>(entries: readonly Entry[], text: string): Entry[] {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  const found = ranked(entries, words);
  const telling = words.filter((word) => !NOISE.has(word));
  return found.length > 0 || telling.length === 0 ? found : ranked(entries, telling);
}

/** Words that hold a phrase together, and name nothing. */
const FILLERS: ReadonlySet<string> = new Set(["and", "the", "with", "for", "from", "when", "into"]);

/** For a phrase that nothing matches: the entries that have some of its words, those with the most first. */
export function nearEntries<Entry extends Searchable>(entries: readonly Entry[], text: string): Entry[] {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length < 2) return [];
  const stems = words
    .filter((word) => word.length > 2 && !FILLERS.has(word) && !NOISE.has(word))
    .map((word) => SYNONYMS.get(word) ?? word.replace(/(?<=\w{3})s$/, ""));
  const scoreOf = (entry: Entry): number => {
    const scores = stems.map((stem) => keywordScore(stem, entry)).filter((score) => score > 0);
    return scores.reduce((sum, score) => sum + 2 + score, 0);
  };
  return entries
    .map((entry) => ({ entry, score: scoreOf(entry) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ entry }) => entry);
}
