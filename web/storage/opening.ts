// Opens the store, and takes in what earlier releases have stored.

import { earlierKeys, partOfKey } from "./earlier/stores.js";
import { takeInNotebook, takeInSensors } from "./earlier/take-in.js";
import { store } from "./store.js";

/** How it stands with the stores of earlier releases. */
export const earlier = {
  /** Whether they still hold anything. */
  exists: false,
  /** Whether some of that could not be copied, and so is neither shown nor backed up. */
  isLacking: false,
};

/** In ms. Looking through every earlier sensor for changes must not hold up the first drawing. */
const secondLookDelay = 3000;

/** With "all", sensors that have been taken in before are looked through for changes. */
export async function catchUp(which: "new" | "all"): Promise<void> {
  await store.refresh();
  if (store.status === "failed") return;
  try {
    await takeInNotebook();
    earlier.exists = (await takeInSensors(which)) + earlierKeys().length > 0;
    earlier.isLacking = false;
  } catch {
    earlier.isLacking = true;
  }
  await store.refresh();
}

let opening: Promise<void> | undefined;

export function openStore(): Promise<void> {
  opening ??= catchUp("new").then(() => {
    window.addEventListener("storage", ({ key }) => key && partOfKey(key) && catchUp("new"));
    if (earlier.exists) setTimeout(() => catchUp("all"), secondLookDelay);
  });
  return opening;
}
