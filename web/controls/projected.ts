/** On a projector a figure is drawn small and magnified, so that lines thicken with the text. */
export function projectedSize(part: HTMLElement): { width: number; height: number; scale: number } {
  const smallestText = 11;
  const scale = Math.max(1, window.innerHeight / 39 / smallestText);
  return {
    width: Math.max(200, Math.floor(part.clientWidth / scale)),
    height: Math.max(160, Math.floor(part.clientHeight / scale)),
    scale,
  };
}
