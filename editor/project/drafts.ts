/** Edits that are not on disk yet. */
export interface Draft {
  readonly text: string;
  /** The version of the file that they began from. */
  readonly base: string;
  readonly time: number;
}

export interface Drafts {
  /** The latest draft of a file that no open page is looking after. It is this page's from then on. */
  adopt(path: string): Draft | undefined;
  /** Returns false if the browser has no room for it. */
  keep(path: string, draft: Draft): boolean;
  drop(path: string): void;
}

const PAGE = "tickwire.page";

/** Drafts in this browser's storage. Each page has its own, so that two tabs never overwrite each other's. */
export async function browserDrafts(folder: string): Promise<Drafts> {
  const page = crypto.randomUUID();
  // A lock lasts as long as its page, which tells a closed tab's draft from an open one's.
  void navigator.locks.request(page, () => new Promise(() => {}));
  const open = new Set((await navigator.locks.query()).held?.map(({ name }) => name));
  // Before a reload this was us, and its lock may not have gone yet.
  open.delete(sessionStorage.getItem(PAGE) ?? "");
  sessionStorage.setItem(PAGE, page);

  const prefix = (path: string): string => `tickwire.draft ${JSON.stringify([folder, path])} `;
  const keep = (path: string, draft: Draft): boolean => {
    try {
      localStorage.setItem(prefix(path) + page, JSON.stringify(draft));
      return true;
    } catch {
      return false;
    }
  };
  return {
    keep,
    drop: (path) => localStorage.removeItem(prefix(path) + page),
    adopt(path) {
      const [latest] = Object.keys(localStorage)
        .filter((key) => key.startsWith(prefix(path)) && !open.has(key.slice(prefix(path).length)))
        .map((key) => ({ key, draft: JSON.parse(localStorage.getItem(key)!) as Draft }))
        .sort((a, b) => b.draft.time - a.draft.time);
      if (!latest) return undefined;
      localStorage.removeItem(latest.key);
      keep(path, latest.draft);
      return latest.draft;
    },
  };
}
