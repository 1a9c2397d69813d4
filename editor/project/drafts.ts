/** Edits that are not on disk yet. */
export interface Draft {
  readonly text: string;
  /** The version of the file that they began from. */
  readonly base: string;
  readonly time: number;
}

export interface Drafts {
  /** The paths of the files with a draft that no open page is looking after. */
  orphaned(): string[];
  /** The latest such draft of a file. It is this page's from then on. */
  adopt(path: string): Draft | undefined;
  /** Returns false if the browser has no room for it. */
  keep(path: string, draft: Draft): boolean;
  drop(path: string): void;
}

const DRAFT = "tickwire.draft ";
const PAGE = "tickwire.page";

/** Where a browser blocks storage, the editor works on, and says that it cannot keep unsaved edits. */
const NO_DRAFTS: Drafts = { orphaned: () => [], adopt: () => undefined, keep: () => false, drop() {} };

/** Drafts in this browser's storage. Each page has its own, so that two tabs never overwrite each other's. */
export function browserDrafts(folder: string): Promise<Drafts> {
  return storedDrafts(folder).catch(() => NO_DRAFTS);
}

async function storedDrafts(folder: string): Promise<Drafts> {
  const page = crypto.randomUUID();
  // A lock lasts as long as its page, which tells a closed tab's draft from an open one's.
  await new Promise((resolve, reject) => {
    navigator.locks.request(page, () => new Promise(() => resolve(page))).catch(reject);
  });
  const open = new Set((await navigator.locks.query()).held?.map(({ name }) => name));
  // Before a reload this was us, and its lock may not have gone yet.
  open.delete(sessionStorage.getItem(PAGE) ?? "");
  sessionStorage.setItem(PAGE, page);

  const keyOf = (path: string): string => DRAFT + JSON.stringify([folder, path, page]);
  const orphans = (): { key: string; path: string }[] =>
    Object.keys(localStorage)
      .filter((key) => key.startsWith(DRAFT))
      .flatMap((key) => {
        const [itsFolder, path, itsPage] = JSON.parse(key.slice(DRAFT.length)) as [string, string, string];
        return itsFolder === folder && itsPage !== page && !open.has(itsPage) ? [{ key, path }] : [];
      });
  const keep = (path: string, draft: Draft): boolean => {
    try {
      localStorage.setItem(keyOf(path), JSON.stringify(draft));
      return true;
    } catch {
      return false;
    }
  };
  return {
    keep,
    drop: (path) => localStorage.removeItem(keyOf(path)),
    orphaned: () => [...new Set(orphans().map(({ path }) => path))],
    adopt(path) {
      const [latest] = orphans()
        .filter((orphan) => orphan.path === path)
        .map(({ key }) => ({ key, draft: JSON.parse(localStorage.getItem(key)!) as Draft }))
        .sort((a, b) => b.draft.time - a.draft.time);
      if (!latest) return undefined;
      localStorage.removeItem(latest.key);
      keep(path, latest.draft);
      return latest.draft;
    },
  };
}
