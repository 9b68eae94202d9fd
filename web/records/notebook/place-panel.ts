import { html, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { Visit, VisitsFigures, Wetbulb } from "../../../wasm/api/index.js";
import { define } from "../../base/define.js";
import type { Label } from "../../base/words.js";
import { figure } from "../../controls/figure.js";
import { textField } from "../../controls/inputs.js";
import { hint } from "../../controls/sections.js";
import { limitsForm } from "../../limits/limits-form.js";
import type { Context } from "../../state/context.js";
import type { LimitSet } from "../../state/limit-set.js";
import { limitsOf } from "../../state/limit-set.js";
import { initialState, pick, type State } from "../../state/state.js";
import { type Change, commit, StoredPart } from "../../storage/collection.js";
import { climateOf } from "../readings/words.js";
import { storedWalks } from "../round/walks.js";
import { contextFor, wallClock } from "./entry.js";
import type { PlaceLimits } from "./format.js";
import { revised } from "./lineage.js";
import { limitKeys, limitsAt, storedPlaces } from "./places.js";
import { entriesAt, placeId, placeName, readNotebook, storedEntries } from "./store.js";

/** Gives a place another name. If that is another place's, they become one, with that one's limits. */
function renaming(wb: Wetbulb, from: string, to: string): Change[] {
  const [fromId, toId] = [placeId(from), placeId(to)];
  const entries = entriesAt(wb, from).map((entry) =>
    storedEntries.put(revised(entry, { place: to })),
  );
  const walks = storedWalks
    .read(wb)
    .items.filter(({ places }) => places.some((place) => placeId(place) === fromId))
    .map((walk) => {
      const isDouble = fromId !== toId && walk.places.some((place) => placeId(place) === toId);
      const places = walk.places.flatMap((place) =>
        placeId(place) !== fromId ? [place] : isDouble ? [] : [to],
      );
      return storedWalks.put({ ...walk, places });
    });
  const own = storedPlaces.find(wb, fromId);
  if (!own || fromId === toId) return [...entries, ...walks];
  const moved = storedPlaces.put(storedPlaces.find(wb, toId) ?? { ...own, id: toId });
  return [...entries, ...walks, storedPlaces.remove(fromId), moved];
}

/** One place: its readings over time, its name and its limits. */
export class PlacePanel extends StoredPart {
  @property({ attribute: false }) context!: Context;
  @property({ attribute: false }) place = "";
  /** Told the new name, and how to undo the change: nothing if the browser refused it. */
  @property({ attribute: false }) onRename: (name: string, undo: Change[] | undefined) => void =
    () => {};
  @state() private name = "";
  @state() private failed = false;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("place")) this.name = this.place;
  }

  private setLimits(set: LimitSet): void {
    const id = placeId(this.place);
    const chosen = limitsOf(set);
    const limits = pick(set as State, [...limitKeys]);
    this.failed = !commit([
      chosen
        ? storedPlaces.put({ version: 1, id, limits: limits as PlaceLimits })
        : storedPlaces.remove(id),
    ]);
  }

  private renderLimits(): TemplateResult {
    const { context } = this;
    const own = { ...initialState, ...limitsAt(context.wb, this.place) };
    const form = limitsForm(context, own, (set) => this.setLimits(set), {
      none: "places.generalLimits",
    });
    return html`
      <div class="fields">${form}</div>
      <p class="message" aria-live="polite">
        ${this.failed ? context.say("notebook.notKept") : ""}
      </p>
    `;
  }

  private renderName(): TemplateResult {
    const { say, wb } = this.context;
    const isOther = placeId(this.name) !== placeId(this.place);
    const merges = isOther && readNotebook(wb).places.has(placeId(this.name));
    const name = merges ? placeName(wb, this.name) : this.name.trim();
    return html`
      <div class="fields level">
        ${textField(say("places.name"), this.name, (typed) => Object.assign(this, { name: typed }), "notebook-places")}
        <button
          ?disabled=${!name || name === this.place}
          @click=${() => this.onRename(name, commit(renaming(wb, this.place, name)))}
        >
          ${merges ? say("places.merge", { name }) : say("places.rename")}
        </button>
      </div>
      ${hint(say("places.mergeHint"))}
    `;
  }

  private renderFigures(): TemplateResult[] {
    const { context } = this;
    const { wb, state, units } = context;
    const visits = entriesAt(wb, this.place).flatMap((entry): Visit[] => {
      const climate = climateOf(contextFor(context, entry));
      return climate
        ? [{ ...climate, time: wallClock(entry.time), hygrometer: entry.hygrometer ?? undefined }]
        : [];
    });
    const limits = limitsOf({ ...state, ...limitsAt(wb, this.place) });
    const drawn = (name: Label, key: keyof VisitsFigures): TemplateResult =>
      figure(
        context,
        name,
        (size) => wb.visitsFigures({ ...size, visits, limits, units })[key],
        220,
      );
    return [
      drawn("places.humidityFigure", "relativeHumidity"),
      drawn("places.temperatureFigure", "dryBulb"),
      drawn("places.hygrometerFigure", "hygrometerError"),
    ];
  }

  protected override render(): TemplateResult {
    return html`
      <details>
        <summary>${this.context.say("places.settings")}</summary>
        ${this.renderName()} ${this.renderLimits()}
      </details>
      ${this.renderFigures()}
    `;
  }
}

define("wetbulb-place", PlacePanel);
