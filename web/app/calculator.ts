import { html, LitElement, nothing, type TemplateResult, unsafeCSS } from "lit";
import { cache } from "lit/directives/cache.js";
import { guard } from "lit/directives/guard.js";
import { translated, type WetbulbError } from "../../wasm/api/error.js";
import type { Air, CoreError, MeasureApi } from "../../wasm/api/index.js";
import { define } from "../base/define.js";
import { resultRendered } from "../base/first-paint.js";
import { supply } from "../base/supply.js";
import { type Say, sayIn } from "../base/words.js";
import type { Action } from "../controls/layout.js";
import { notice, tabRow } from "../controls/layout.js";
import { applyAttributes } from "../state/attributes.js";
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
import { adoptEarlyProperties, mirrorAttributes } from "./properties.js";
import { ambientLanguage, darkScheme, isOnDark, watchSurroundings } from "./surroundings.js";

export interface ChangeDetail {
  /** Null while the input is wrong. */
  air: Air | null;
  error: Pick<WetbulbError, keyof CoreError> | null;
}

/** Worded when it is shown, so that it follows a change of language. */
export type Notice = (say: Say) => { text: string; action?: Action };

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
  // The attributes come from the core's tables, which are not there when the class is defined.
  private readonly watcher = new MutationObserver((records) =>
    this.readAttributes(records.map((record) => record.attributeName ?? "")),
  );

  /** @internal Told of settings that the user has committed. */
  onCommit: (settings: Partial<State>) => void = () => {};

  /** Settles once the calculator has started, or has shown why it cannot. */
  readonly ready: Promise<void> = supply.measureCore().then(
    (wb) => {
      this.wb = wb;
      adoptEarlyProperties(this);
      this.watcher.observe(this, { attributes: true });
      // Our own page opens it, so that no number is shown before the settings are read.
      if (!this.isWholePage) this.readAttributes(this.getAttributeNames());
    },
    (error: Error) => {
      this.failure = translated(error, this.shownLanguage).message;
      this.requestUpdate();
    },
  );

  /** Our own page follows the system and the browser, and not what is around it. */
  private isWholePage = false;
  private isDark = false;
  private stopWatching: (() => void) | undefined;

  private ambientLanguage = "en";

  private readonly followSurroundings = (): void => {
    const { wb, context } = this;
    this.ambientLanguage = ambientLanguage(this.isWholePage ? undefined : this);
    const isDark = this.isWholePage ? darkScheme.matches : isOnDark(this);
    const isTranslated = wb && context && context.ambientLanguage !== this.ambientLanguage;
    if (isTranslated) this.context = makeContext(wb, context.state, this.shell);
    if (isTranslated || isDark !== this.isDark) this.requestUpdate();
    this.isDark = isDark;
  };

  override connectedCallback(): void {
    super.connectedCallback();
    this.isWholePage = this.hasAttribute("data-whole-page");
    this.stopWatching = watchSurroundings(this, this.followSurroundings);
    this.followSurroundings();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.stopWatching?.();
  }

  /** @internal */
  get shownLanguage(): string {
    return this.context?.language ?? (this.getAttribute("language") || this.ambientLanguage);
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
    return toLink(Object.assign({}, state, ...changes), this.page.example.length === 2);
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
      ambientLanguage: this.ambientLanguage,
      redraw: () => {
        this.context &&= { ...this.context };
        this.requestUpdate();
      },
      print: (sheet) => this.print(sheet),
      calculator: this,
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

  private readAttributes(names: string[]): void {
    if (!this.wb) return;
    const { patch, faults } = applyAttributes(
      this.wb,
      this,
      names,
      this.state,
      this.ambientLanguage,
    );
    for (const [name, text] of faults)
      this.notify(`attribute ${name}`, text ? () => ({ text }) : undefined);
    this.open(patch);
  }

  private async print(sheet: TemplateResult): Promise<void> {
    this.sheet = sheet;
    this.requestUpdate();
    await this.updateComplete;
    window.print();
    // Phones report "afterprint" before they have drawn the pages, so wait for the user's return.
    const done = new AbortController();
    const clear = (): void => {
      done.abort();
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
    return Boolean(this.context || this.failure) || !this.isWholePage;
  }

  protected override firstUpdated(): void {
    replaceEarlyForm(this.renderRoot as ShadowRoot, this.state);
  }

  protected override updated(): void {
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
    const automatic = this.isDark ? "dark" : "light";
    const theme = context.state.theme === "auto" ? automatic : context.state.theme;
    const classes = [
      this.isWholePage && "whole-page",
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
export function defineCalculator(styles?: string): void {
  if (styles) Calculator.styles = unsafeCSS(styles);
  mirrorAttributes(Calculator.prototype);
  define("wetbulb-calculator", Calculator);
}
