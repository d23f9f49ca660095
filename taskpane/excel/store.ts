/** Where the pane keeps something between visits: the workbook's settings in Excel, else the browser's storage. */
export interface Store {
  /** Null where there is nothing. */
  readonly get: (key: string) => unknown;
  /** Rejects where nothing can be kept. */
  readonly set: (key: string, text: string) => Promise<void>;
}

export const IN_BROWSER: Store = {
  get(key) {
    try {
      return localStorage.getItem(key);
    } catch {
      return null;
    }
  },
  set: async (key, text) => localStorage.setItem(key, text),
};

export const IN_WORKBOOK: Store = {
  get: (key) => Office.context.document.settings.get(key) ?? null,
  set: (key, text) =>
    new Promise((resolve, reject) => {
      const { settings } = Office.context.document;
      settings.set(key, text);
      settings.saveAsync(({ status, error }) =>
        status === Office.AsyncResultStatus.Succeeded ? resolve() : reject(error),
      );
    }),
};

/** Keeps a copy of an entry that cannot be read, under a key that is free, and gives that key. */
export async function setAside(store: Store, key: string): Promise<string> {
  const stored = store.get(key);
  const text = typeof stored === "string" ? stored : JSON.stringify(stored);
  for (let number = 1; ; number++) {
    const aside = `${key}.aside.${number}`;
    if (store.get(aside) === null) await store.set(aside, text);
    if (store.get(aside) === text) return aside;
  }
}
