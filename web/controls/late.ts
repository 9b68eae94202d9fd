import { html, nothing, type TemplateResult } from "lit";
import { AsyncDirective, directive } from "lit/async-directive.js";
import { firstPaint } from "../base/first-paint.js";
import { supply } from "../base/supply.js";
import { type Context, type MeasureContext, withCore } from "../state/context.js";
import { notice } from "./layout.js";

type Draw = (context: MeasureContext) => unknown;

interface LatePart {
  load(context: MeasureContext): Promise<Draw>;
  /** Once it is loaded. */
  draw?: Draw;
}

class Late extends AsyncDirective {
  private part: LatePart | undefined;
  private latest: MeasureContext | undefined;
  private status: "unasked" | "loading" | "failed" = "unasked";

  render(part: LatePart, context: MeasureContext): unknown {
    if (part !== this.part) this.status = "unasked";
    this.part = part;
    this.latest = context;
    if (part.draw) return part.draw(context);
    if (this.status === "unasked") this.load();
    return this.status === "failed" ? this.renderFailure(context) : nothing;
  }

  private renderFailure({ say }: MeasureContext): TemplateResult {
    const failure = notice(say("app.partNotLoaded"), {
      label: say("app.tryAgain"),
      run: this.retry,
    });
    return html`<div role="alert">${failure}</div>`;
  }

  private readonly retry = async (): Promise<void> => {
    if (this.status !== "failed" || !this.isConnected) return;
    await this.load();
    if (this.status === "failed") supply.startAfresh?.();
  };

  private async load(): Promise<void> {
    const { part, latest } = this;
    if (!part || !latest) return;
    this.status = "loading";
    try {
      await firstPaint;
      part.draw = await part.load(latest);
    } catch {
      this.status = "failed";
      window.addEventListener("online", this.retry, { once: true });
    }
    this.redraw();
  }

  protected override reconnected(): void {
    // Outside the rendering that has just put it back.
    queueMicrotask(() => {
      if (this.status === "failed") this.status = "unasked";
      this.redraw();
    });
  }

  /** The part may have left the page while its code was on the way. */
  private redraw(): void {
    if (this.isConnected && this.part && this.latest)
      this.setValue(this.render(this.part, this.latest));
  }
}

const lateDirective = directive(Late);

/** A part that the first number does not wait for, and that needs no more than the small core. */
export function afterResult(start: () => Promise<Draw>): Draw {
  const part: LatePart = {
    load: async ({ language }) => (await Promise.all([start(), supply.words(language, "all")]))[0],
  };
  return (context) => lateDirective(part, context);
}

/** A part whose code, and the whole core, are started only when it is first shown. */
export const late = (start: () => Promise<(context: Context) => unknown>): Draw =>
  afterResult(async () => {
    const [draw, wb] = await Promise.all([start(), supply.wholeCore()]);
    return (context) => draw(withCore(context, wb));
  });
