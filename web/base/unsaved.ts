// Work that the user has begun, and that would be lost if the page were closed or loaded again.

const watched = new Set<() => boolean>();
let isGivenUp = false;

export const hasUnsaved = (): boolean => [...watched].some((isUnsaved) => isUnsaved());

function askBeforeLeaving(event: Event): void {
  if (!isGivenUp && hasUnsaved()) event.preventDefault();
}

export function watchUnsaved(isUnsaved: () => boolean): void {
  watched.add(isUnsaved);
  window.addEventListener("beforeunload", askBeforeLeaving);
}

/** Once the user has agreed to lose it, the browser need not ask again. */
export function giveUpUnsaved(): void {
  isGivenUp = true;
}
