// Whether the browser has promised to keep the page's storage.

let answer: Promise<boolean> | undefined;

/** Asks once, since Firefox asks the user in turn. */
export function askForPersistence(): Promise<boolean> {
  answer ??= navigator.storage?.persist?.().then(Boolean, () => false) ?? Promise.resolve(false);
  return answer;
}

/** The same without asking. */
export const isPersistent = async (): Promise<boolean> =>
  (await navigator.storage?.persisted?.().catch(() => false)) || Boolean(await answer);
