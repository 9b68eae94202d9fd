/** Told the share of a long piece of work that is done, from 0 to 1. */
export type Progress = (share: number) => void;

/** In ms. */
const longestSlice = 40;
let lastPause = 0;

/** Between slices of long work: lets the page draw and take input, if it has waited long enough. */
export async function pause(): Promise<void> {
  if (performance.now() - lastPause < longestSlice) return;
  // Unlike a timer, a message is not slowed down in a tab that is out of sight.
  await new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
  lastPause = performance.now();
}
