import { html, LitElement, nothing, type TemplateResult, unsafeCSS } from "lit";
import { cache } from "lit/directives/cache.js";
import { guard } from "lit/directives/guard.js";
import { translated, type WetbulbError } from "../../wasm/api/error.js";
import type { Air, CoreError, MeasureApi } from "../../wasm/api/index.js";
import { languageFor } from "../../wasm/api/languages.js";
import { isFramed } from "../base/browser.js";
import { define } from "../base/define.js";
import { resultRendered } from "../base/first-paint.js";
import { paint } from "../base/paint.js";
import { supply } from "../base/supply.js";
import { type Say, sayIn } from "../base/words.js";
import type { Action } from "../controls/layout.js";
import { notice, tabRow } from "../controls/layout.js";
import { type MeasureContext, makeContext, type Shell } from "../state/context.js";
import { toLink } from "../state/link.js";
import type { PageState } from "../state/page-state.js";
import {
  committed,
  edited,
  emptyPage,
  flattened,
  linkedState,
  opened,
} from "../state/page-state.js";
import { changedKeys, initialState, type State } from "../state/state.js";
import { listedViews, type Render, type View, views } from "../state/views.js";
import { attachEarlyForm, replaceEarlyForm } from "./early-form.js";
import { frame } from "./frame.js";

export interface ChangeDetail {
  /** Null while the input is wrong. */
  air: Air | null;
  error: Pick<WetbulbError, keyof CoreError> | null;
}

/** Worded when it is shown, so that it follows a change of language. */
export type Notice = (say: Say) => { text: string; action?: Action };

/** What the page around the calculator looks like. */
export interface Look {
  language: string;
  isDark: boolean;
  /** Whether colours of the page's own settle the theme, whichever is chosen. */
  isFixed?: boolean;
  /** Custom properties, in place of the theme's. */
  colors?: Record<string, string>;
}

/** Our own page, or a host's. */
export interface Home {
  isOwnPage: boolean;
  look(element: Element): Look;
  /** Calls `changed` when the look may have changed. Returns how to stop. */
  watch(calculator: Calculator, changed: () => void): () => void;
  /** Once the core is there. */
  start(calculator: Calculator, wb: MeasureApi): void;
  /** Keeps all else off the paper, until the function that it returns is called. */
  isolate?(element: Element): () => void;
}

let home: Home;

/** `<wetbulb-calculator>`: the state, the tabs and the current view. */
export class Calculator extends LitElement {
  private wb: MeasureApi | undefined;
  private context: MeasureContext | undefined;
  private page = emptyPage;
  private failure = "";
  private hasShownResult = false;
  private sheet: TemplateResult | undefined;
  private offered: Render | undefined;
  private readonly notices = new Map<string, Notice>();

  /** @internal Told of settings that the user has committed. */
  onCommit: (settings: Partial<State>) => void = () => {};

  /** Settles once the calculator has started, or has shown why it cannot. */
  readonly ready: Promise<void> = supply.measureCore().then(
    (wb) => {
      this.wb = wb;
      home.start(this, wb);
    },
    (error: Error) => {
      this.failure = translated(error, this.shownLanguage).message;
      this.requestUpdate();
    },
  );

  private look: Look = { language: "en", isDark: false };
  private paintedColors: Look["colors"];
  private stopWatching: (() => void) | undefined;

  private readonly followSurroundings = (): void => {
    const { wb, context } = this;
    const look = home.look(this);
    if (JSON.stringify(look) === JSON.stringify(this.look)) return;
    this.look = look;
    if (wb && context) this.context = makeContext(wb, context.state, this.shell);
    this.requestUpdate();
  };

  override connectedCallback(): void {
    super.connectedCallback();
    this.stopWatching = home.watch(this, this.followSurroundings);
    this.followSurroundings();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.stopWatching?.();
  }

  /** @internal */
  get shownLanguage(): string {
    return (
      this.context?.language ?? languageFor(this.getAttribute("language") || this.look.language)
    );
  }

  /** @internal */
  get say(): Say {
    return this.context?.say ?? sayIn(this.shownLanguage);
  }

  /** The air now shown, or null while the input is wrong. */
  get air(): Air | null {
    return this.context?.air ?? null;
  }

  /** @internal For the page around it, which keeps the link and the settings. */
  get state(): State {
    return this.context?.state ?? initialState;
  }

  /** @internal The fragment of an address that opens what is shown. */
  get link(): string {
    const state = this.wb ? linkedState(this.wb, this.page) : initialState;
    const changes = views.map((view) => view.linkChanges?.(state));
    return toLink(Object.assign({}, state, ...changes), this.page.example.length === 2, isFramed);
  }

  /** @internal Shows `patch` in place of everything, or on top of what is there. It stores nothing. */
  open(patch: Partial<State>, from = this.page): void {
    this.show(opened(from, patch));
  }

  private commit(patch: Partial<State>): void {
    if (!this.wb) return;
    const { page, accepted } = committed(this.wb, this.page, patch);
    this.show(page);
    if (Object.keys(accepted).length > 0) this.onCommit(accepted);
  }

  private show(page: PageState): void {
    const state = flattened(page);
    const isChanged = !this.context || changedKeys(state, this.state).length > 0;
    const isRedrawn = isChanged || page.example.length !== this.page.example.length;
    this.page = page;
    if (!this.wb || !isRedrawn) return;
    this.context = makeContext(this.wb, state, this.shell);
    this.requestUpdate();
    if (!isChanged) return;
    const { air = null, error } = this.context;
    const detail: ChangeDetail = {
      air,
      error: error
        ? {
            code: error.code,
            field: error.field,
            message: error.message,
            messageId: error.messageId,
            args: error.args,
          }
        : null,
    };
    this.dispatchEvent(
      new CustomEvent("wetbulb-change", { detail, bubbles: true, composed: true }),
    );
  }

  private get shell(): Shell {
    return {
      set: (patch) => this.show(edited(this.page, patch)),
      restate: (patch) => this.show({ ...edited(this.page, patch), example: this.page.example }),
      commit: (patch) => this.commit(patch),
      example: this.page.example,
      ambientLanguage: this.look.language,
      redraw: () => {
        this.context &&= { ...this.context };
        this.requestUpdate();
      },
      print: (sheet) => this.print(sheet),
      calculator: this,
      isOwnPage: home.isOwnPage,
      offer: (context) => this.offered?.(context),
    };
  }

  /** @internal Shows something below the result in Measure, or with nothing takes it away. */
  offer(render?: Render): void {
    this.offered = render;
    this.requestUpdate();
  }

  /** @internal Shows a notice above the view, or with none takes it away. */
  notify(topic: string, notice?: Notice): void {
    if (notice) this.notices.set(topic, notice);
    else this.notices.delete(topic);
    this.requestUpdate();
  }

  private async print(sheet?: TemplateResult): Promise<void> {
    this.sheet = sheet;
    this.requestUpdate();
    await this.updateComplete;
    const release = home.isolate?.(this);
    window.print();
    // Phones report "afterprint" before they have drawn the pages, so wait for the user's return.
    const done = new AbortController();
    const clear = (): void => {
      done.abort();
      release?.();
      this.sheet = undefined;
      this.requestUpdate();
    };
    for (const type of ["pointerdown", "keydown"])
      window.addEventListener(type, clear, { signal: done.signal, capture: true });
  }

  private renderNotices(): TemplateResult[] {
    const { say } = this;
    return [...this.notices].map(([topic, words]) => {
      const { text, action } = words(say);
      return notice(text, action, { label: say("app.dismiss"), run: () => this.notify(topic) });
    });
  }

  private renderTabs(
    { say, set }: MeasureContext,
    listed: View[],
    shown: View | undefined,
  ): unknown {
    if (listed.length < 2) return nothing;
    const tabs = listed.map((view) => ({
      label: say(view.label),
      isOpen: view === shown,
      open: () => set({ view: view.name }),
    }));
    return guard([shown, say, listed.map(({ name }) => name).join()], () =>
      tabRow("tabs", say("app.viewsLabel"), tabs),
    );
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    attachEarlyForm(this);
    return super.createRenderRoot();
  }

  /** The form in the HTML stays until there is something to put in its place. */
  protected override shouldUpdate(): boolean {
    return Boolean(this.context || this.failure) || !home.isOwnPage;
  }

  protected override firstUpdated(): void {
    replaceEarlyForm(this.renderRoot as ShadowRoot, this.state);
  }

  protected override updated(): void {
    if (this.look.colors !== this.paintedColors) paint(this, this.look.colors);
    // The app that it starts with gives way to another.
    this.paintedColors = this.context && this.look.colors;
    if (!this.context || this.hasShownResult) return;
    this.hasShownResult = true;
    resultRendered();
  }

  protected override render(): TemplateResult {
    const { context } = this;
    if (!context)
      return html`
        <div class="app" lang=${this.shownLanguage}>
          <p role=${this.failure ? "alert" : "status"} class="starting">
            ${this.failure || this.say("app.starting")}
          </p>
        </div>
      `;
    const { compact, present } = context.state;
    const listed = compact ? views.slice(0, 1) : listedViews(context.state);
    const view = listed.find(({ name }) => name === context.state.view) ?? listed[0] ?? views[0];
    const automatic = this.look.isDark ? "dark" : "light";
    const theme =
      context.state.theme === "auto" || this.look.isFixed ? automatic : context.state.theme;
    const classes = [
      home.isOwnPage && "whole-page",
      this.sheet && "printing",
      compact && "compact",
      present && view?.canPresent?.(context.state) && "presenting",
    ];
    return frame({
      classes: classes.filter(Boolean).join(" "),
      theme,
      language: this.shownLanguage,
      tabs: this.renderTabs(context, listed, view),
      notices: this.renderNotices(),
      view: cache(view?.render(context)),
      sheet: this.sheet,
    });
  }
}

/** Once the views are registered. Our own page has the styles in its HTML, and gives none. */
export function defineCalculator(where: Home, styles?: string): void {
  home = where;
  if (styles) Calculator.styles = unsafeCSS(styles);
  define("wetbulb-calculator", Calculator);
}
