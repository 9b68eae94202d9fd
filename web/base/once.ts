/** Does `work` once, and again only if it has failed. */
export function once<T>(work: () => Promise<T>): () => Promise<T> {
  let started: Promise<T> | undefined;
  return () => {
    started ??= work().catch((error) => {
      started = undefined;
      throw error;
    });
    return started;
  };
}
