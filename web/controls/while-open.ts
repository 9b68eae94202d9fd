import { noChange } from "lit";
import { AsyncDirective, type ChildPart, directive } from "lit/async-directive.js";

class WhileOpen extends AsyncDirective {
  private details: HTMLDetailsElement | undefined;
  private body: () => unknown = () => noChange;

  override update(part: ChildPart, [body]: [() => unknown]): unknown {
    this.body = body;
    if (!this.details) {
      this.details = part.parentNode as HTMLDetailsElement;
      this.details.addEventListener("toggle", () => this.setValue(this.render(this.body)));
    }
    return this.render(body);
  }

  render(body: () => unknown): unknown {
    return this.details?.open ? body() : noChange;
  }
}

/** The content of a `<details>`, which a keystroke need not pay for while it is closed. */
export const whileOpen = directive(WhileOpen);
