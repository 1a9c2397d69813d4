export interface Preference<Value> {
  get(): Value;
  set(value: Value): void;
}

/** A choice about the editor's look that this browser remembers. Where storage is off, it lasts until a reload. */
export function preference<Value>(name: string, fallback: Value): Preference<Value> {
  const key = `tickwire.${name}`;
  let current: Value;
  try {
    current = (JSON.parse(localStorage.getItem(key) ?? "null") as Value | null) ?? fallback;
  } catch {
    current = fallback;
  }
  return {
    get: () => current,
    set(value) {
      current = value;
      try {
        localStorage.setItem(key, JSON.stringify(value));
      } catch (error) {
        console.warn(`The preference "${name}" will not outlast this page`, error);
      }
    },
  };
}
