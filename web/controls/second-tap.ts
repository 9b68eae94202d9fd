// A double tap is one wish. Its second half would repeat the action, or hit whatever button has
// come to lie under the finger.

/** In ms and pixels. A touch screen does not always count its taps, as a mouse does. */
const doubleTapTime = 400;
const doubleTapReach = 40;

let lastTap: { time: number; x: number; y: number } | undefined;

// Typing between two taps makes them two.
window.addEventListener("input", () => (lastTap = undefined), { capture: true });

function isSecondTap(event: PointerEvent): boolean {
  const tap = { time: event.timeStamp, x: event.screenX, y: event.screenY };
  const last = lastTap;
  const isTouch = event.pointerType === "touch";
  const isSoonAfter =
    last !== undefined &&
    tap.time - last.time < doubleTapTime &&
    Math.hypot(tap.x - last.x, tap.y - last.y) < doubleTapReach;
  const isSecond = isTouch ? isSoonAfter : event.detail > 1;
  if (!isSecond) lastTap = isTouch ? tap : undefined;
  return isSecond;
}

/** For `@click` on a container. Buttons within `.repeats` may be pressed in quick succession. */
export const ignoreSecondTap = {
  capture: true,
  handleEvent(event: PointerEvent): void {
    const button = (event.target as Element).closest("button");
    if (!button || button.closest(".repeats, .sign") || !isSecondTap(event)) return;
    event.stopPropagation();
    event.preventDefault();
  },
};
