import { html, LitElement, nothing, type TemplateResult, unsafeCSS } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { translated } from "../../wasm/api/error.js";
import type { Wetbulb } from "../../wasm/api/index.js";
import { languageFor } from "../../wasm/api/languages.js";
import type { Look } from "../app/calculator.js";
import { define } from "../base/define.js";
import { paint } from "../base/paint.js";
import { supply } from "../base/supply.js";
import { sayIn, sentences } from "../base/words.js";
import { hostLook } from "../host/look.js";
import { adoptEarlyProperties, mirrorAttributes } from "../host/properties.js";
import { watchSurroundings } from "../host/surroundings.js";
import styles from "./board.css";
import { hoursAheadOfUtc } from "./clock.js";
import { addressesIn } from "./files.js";
import { boardProperties } from "./properties.js";
import { roomsOf } from "./rooms.js";
import { type BoardSettings, settingsOf } from "./settings.js";
import { Sources } from "./sources.js";
import { type Judged, judged, tileView } from "./tile.js";

/** In ms. Ages are told in minutes. */
const tick = 30_000;
/** In ms. While files come in, it is drawn no more often than this. */
const drawingPause = 300;

const urgency = { act: 0, watch: 1, fine: 2, none: 2 };

/** `<wetbulb-board>`: how each room is today. It stores nothing. */
export class Board extends LitElement {
  static override styles = unsafeCSS(styles);

  private wb: Wetbulb | undefined;
  private failure = "";
  private look: Look = { language: "en", isDark: false };
  private settings: BoardSettings | undefined;
  private sources: Sources | undefined;
  /** What `sources` was made for. */
  private wanted = "";
  private askedAt = Number.NEGATIVE_INFINITY;
  private drawing: ReturnType<typeof setTimeout> | undefined;
  private disconnect: (() => void) | undefined;

  /** Settles once it has started, or has shown why it cannot. */
  readonly ready: Promise<void> = supply.wholeCore().then(
    (wb) => {
      this.wb = wb;
      adoptEarlyProperties(this, boardProperties);
      new MutationObserver(this.readHost).observe(this, { attributes: true });
      this.readHost();
    },
    (error: Error) => {
      this.failure = translated(error, this.shownLanguage).message;
      this.requestUpdate();
    },
  );

  private get shownLanguage(): string {
    return languageFor(this.getAttribute("language") || this.look.language);
  }

  private readonly readHost = (): void => {
    const { wb } = this;
    this.look = hostLook(this);
    this.requestUpdate();
    if (!wb) return;
    const settings = settingsOf(wb, this, this.look.language);
    const { options, clock } = settings;
    const addresses = addressesIn(this.getAttribute("src") ?? "");
    const wanted = JSON.stringify([addresses, options, clock.zone]);
    this.settings = settings;
    if (wanted !== this.wanted) {
      this.sources?.stop();
      this.sources = new Sources(
        addresses,
        { wb, options, zoneHours: () => hoursAheadOfUtc(clock) },
        this.drawSoon,
      );
      Object.assign(this, { wanted, askedAt: Number.NEGATIVE_INFINITY });
    }
    this.askIfDue();
  };

  private readonly drawSoon = (): void => {
    if (!this.sources?.isBusy) this.requestUpdate();
    this.drawing ??= setTimeout(() => {
      this.drawing = undefined;
      this.requestUpdate();
    }, drawingPause);
  };

  private readonly askIfDue = (): void => {
    const { sources, settings } = this;
    if (!sources || !settings || document.hidden || this.getClientRects().length === 0) return;
    this.requestUpdate();
    // The clock may also have been put back.
    if (Math.abs(Date.now() - this.askedAt) < settings.refreshMinutes * 60e3) return;
    this.askedAt = Date.now();
    sources.refresh();
  };

  override connectedCallback(): void {
    super.connectedCallback();
    const stopWatching = watchSurroundings(this, () => {
      if (JSON.stringify(hostLook(this)) !== JSON.stringify(this.look)) this.readHost();
    });
    const timer = setInterval(this.askIfDue, tick);
    // It gets a size when whatever hid it is opened.
    const sizes = new ResizeObserver(() => setTimeout(this.askIfDue));
    sizes.observe(this);
    document.addEventListener("visibilitychange", this.askIfDue);
    this.disconnect = () => {
      stopWatching();
      clearInterval(timer);
      sizes.disconnect();
      document.removeEventListener("visibilitychange", this.askIfDue);
    };
    this.readHost();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.disconnect?.();
  }

  protected override updated(): void {
    paint(this, this.look.colors);
  }

  private renderRooms(settings: BoardSettings, sources: Sources): TemplateResult {
    const { environment, clock, hasOwnZone, faults } = settings;
    const { say } = environment;
    const now = clock.now();
    const rooms = roomsOf(sources, say)
      .map((room) => judged(settings, room, now))
      .sort((a, b) => urgency[a.status.concern] - urgency[b.status.concern]);
    const isIndoors = ({ room, tile }: Judged): boolean =>
      !room.isOutdoors && Boolean(tile?.latest);
    const [name = "", ...otherNames] = new Set(
      rooms.filter(isIndoors).map(({ limitsName }) => limitsName),
    );
    const against = name ? say("board.against", { name }) : say("board.withoutLimits");
    const about = sentences(
      otherNames.length > 0 ? say("board.againstOwn") : against,
      say(hasOwnZone ? "board.byZone" : "board.byDevice", { zone: clock.zone }),
    );
    const waiting =
      sources.all.length === 0 ? say("board.noFiles") : sources.isBusy && say("board.reading");
    return html`
      ${faults.map((fault) => html`<p class="fault">${fault}</p>`)}
      <ul aria-busy=${sources.isBusy}>
        ${repeat(
          rooms,
          ({ room }) => room.key,
          (room) => tileView(environment, room, now, otherNames.length > 0),
        )}
      </ul>
      <p class="small">${rooms.length > 0 ? about : waiting || nothing}</p>
    `;
  }

  protected override render(): TemplateResult {
    const { settings, sources, look, failure, shownLanguage: language } = this;
    const automatic = look.isDark ? "dark" : "light";
    const chosen = settings?.theme ?? "auto";
    const starting = html`
      <p role=${failure ? "alert" : "status"}>${failure || sayIn(language)("app.starting")}</p>
    `;
    return html`
      <div
        class="app"
        data-theme=${chosen === "auto" || look.isFixed ? automatic : chosen}
        lang=${settings?.environment.language ?? language}
      >
        ${settings && sources ? this.renderRooms(settings, sources) : starting}
        <slot></slot>
      </div>
    `;
  }
}

mirrorAttributes(Board.prototype, boardProperties);
define("wetbulb-board", Board);
