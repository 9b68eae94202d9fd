import type { ReactiveController, ReactiveControllerHost } from "lit";
import { openStore } from "./opening.js";
import { store } from "./store.js";

/** Opens the store for a part, and draws the part again whenever the records change. */
export class StoreWatcher implements ReactiveController {
  /** Whether what earlier releases stored has been taken in, or has failed to be. */
  isOpen = false;
  private unsubscribe: (() => void) | undefined;

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  hostConnected(): void {
    const redraw = (): void => this.host.requestUpdate();
    this.unsubscribe = store.subscribe(redraw);
    openStore().then(() => {
      this.isOpen = true;
      redraw();
    });
  }

  hostDisconnected(): void {
    this.unsubscribe?.();
  }
}
