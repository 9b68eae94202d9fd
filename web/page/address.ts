// Keeps the address in step with the calculator, and opens the links that come to it.

import type { MeasureApi } from "../../wasm/api/index.js";
import type { Calculator } from "../app/calculator.js";
import { isFramed } from "../base/browser.js";
import { fromLink } from "../state/link.js";
import { navigationIn } from "../state/page-state.js";
import { initialState } from "../state/state.js";
import { openLink } from "./opening.js";

/** Kept with each entry of the history that the page writes. */
interface Visit {
  /** Entries with the same id differ only in where the user is. */
  id: number;
  /** Whether it began without a link. */
  isOwnVisit: boolean;
}

/** In ms. Safari allows only a hundred history changes in ten seconds, and a drag makes more. */
const typingDelay = 150;

export class Address {
  private visit: Visit = { id: 0, isOwnVisit: false };
  /** The navigation that the present entry stands for. Nothing while a link is being opened. */
  private place: string | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly wb: MeasureApi,
    private readonly calculator: Calculator,
  ) {
    calculator.addEventListener("wetbulb-change", () => this.follow());
    window.addEventListener("hashchange", () => this.arrive());
  }

  private get shownPlace(): string {
    return JSON.stringify(navigationIn(this.calculator.state));
  }

  /** Opens what the address says. */
  async open(): Promise<void> {
    clearTimeout(this.timer);
    this.place = undefined;
    const { id = Math.random(), isOwnVisit = location.hash.length <= 1 } = (history.state ??
      {}) as Partial<Visit>;
    this.visit = { id, isOwnVisit };
    await openLink(this.wb, this.calculator, location.hash, isOwnVisit);
    this.place = this.shownPlace;
    this.change("replaceState", location.href);
  }

  write(): void {
    if (this.place !== undefined) this.change("replaceState", this.calculator.link);
  }

  private change(how: "pushState" | "replaceState", address: string): void {
    clearTimeout(this.timer);
    try {
      history[how](this.visit, "", address);
    } catch {
      // A sandboxed frame has no history to write to, and needs none.
    }
  }

  private follow(): void {
    const { place, shownPlace } = this;
    if (place === undefined) return;
    this.place = shownPlace;
    if (shownPlace === place) {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.write(), typingDelay);
    } else {
      // A frame's steps would fill its host's history.
      this.change(isFramed ? "replaceState" : "pushState", this.calculator.link);
    }
  }

  /** Back and Forward within a visit change the view, and leave what has been typed since. */
  private arrive(): void {
    if (history.state?.id !== this.visit.id) return void this.open();
    this.place = undefined;
    this.calculator.open(navigationIn({ ...initialState, ...fromLink(this.wb, location.hash) }));
    this.place = this.shownPlace;
    this.write();
  }
}
