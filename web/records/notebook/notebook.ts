import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { define } from "../../base/define.js";
import { dotted } from "../../base/words.js";
import { labelled } from "../../common/change-chart.js";
import { type Choices, options, textOf } from "../../controls/inputs.js";
import { limitZones } from "../../limits/limits.js";
import { type Context, plainChart } from "../../state/context.js";
import { type Change, commit, StoredPart } from "../../storage/collection.js";
import "../keeping/keeping.js";
import { knownRounds } from "../round/start.js";
import { roundPanel } from "../round/table.js";
import { allWalks, currentWalk, entriesOn, storedWalks } from "../round/walks.js";
import { contextFor } from "./entry.js";
import "../readings/list.js";
import type { Entry, Walk } from "./format.js";
import "./place-panel.js";
import { entryTime } from "../readings/words.js";
import { placeList } from "./places.js";
import { entriesAt, placeId, placeName, readNotebook, storedEntries } from "./store.js";

const pageSize = 30;

/** Tells a walk from a place among the menu's values. No place's name starts with a space. */
const walkMark = " ";

/** The saved readings: all of them, one place's or one walk's. */
export class NotebookView extends StoredPart {
  @property({ attribute: false }) context!: Context;
  @state() private place = "";
  @state() private shown = pageSize;
  /** What can be undone, the latest first. */
  @state() private done: { text: string; undo: Change[]; place: string }[] = [];
  @state() private failed = false;

  private async remember(text: string, undo: Change[] | undefined): Promise<void> {
    this.failed = !undo;
    if (undo) this.done = [{ text, undo, place: this.place }, ...this.done];
    await this.updateComplete;
    this.querySelector<HTMLElement>(".undo")?.focus();
  }

  private undo(): void {
    const [last, ...earlier] = this.done;
    this.failed = !last || !commit(last.undo);
    if (!this.failed) Object.assign(this, { done: earlier, place: last?.place });
  }

  private choose(value: string): void {
    const isWalk = value.startsWith(walkMark);
    Object.assign(this, { place: isWalk ? "" : value, shown: pageSize });
    this.context.set({ round: isWalk ? value.slice(walkMark.length) : "" });
  }

  private renderMenu(current: string): TemplateResult {
    const { say, wb } = this.context;
    const { entries, places } = readNotebook(wb);
    const group = (label: string, choices: Choices): unknown =>
      choices.length > 0
        ? html`
            <optgroup label=${label}>${options(choices, current)}</optgroup>
          `
        : nothing;
    const names = [...places.values()].sort((a, b) =>
      a.localeCompare(b, undefined, { numeric: true }),
    );
    return html`
      <label class="field">
        <span>${say("notebook.show")}</span>
        <select
          aria-label=${say("notebook.show")}
          @change=${(event: Event) => this.choose(textOf(event))}
        >
          ${options([["", say("notebook.allPlaces", { count: entries.length })]], current)}
          ${group(
            say("notebook.onePlace"),
            names.map((name) => [name, name]),
          )}
          ${group(
            say("notebook.oneRound"),
            allWalks(wb).map((walk) => [
              walkMark + walk.id,
              dotted(walk.name, entryTime(this.context, walk)),
            ]),
          )}
        </select>
      </label>
    `;
  }

  private renderChart(entries: Entry[]): TemplateResult {
    const { context } = this;
    const named = new Set<string>();
    const points = entries.flatMap((entry) => {
      const { air } = contextFor(context, entry);
      const label = named.has(placeId(entry.place)) ? "" : placeName(context.wb, entry.place);
      named.add(placeId(entry.place));
      return air ? [labelled(air, label)] : [];
    });
    const spec = {
      ...plainChart(context),
      lines: ["relativeHumidity"],
      points,
      zones: limitZones(context),
    };
    return html`
      <wetbulb-chart .context=${context} .spec=${spec}></wetbulb-chart>
    `;
  }

  private renderPlace(place: string): TemplateResult {
    const renamed = (name: string, undo: Change[] | undefined): void => {
      this.remember(this.context.say("places.renamed", { from: place, to: name }), undo);
      if (undo) this.place = name;
    };
    return html`
      <wetbulb-place .context=${this.context} .place=${place} .onRename=${renamed}></wetbulb-place>
    `;
  }

  private renderWalk(walk: Walk): TemplateResult {
    const { context } = this;
    const forget = (): Promise<void> =>
      this.remember(
        context.say("round.forgotten", { name: walk.name }),
        commit(
          storedWalks
            .read(context.wb)
            .items.filter(({ name }) => name === walk.name)
            .map(({ id }) => storedWalks.remove(id)),
        ),
      );
    return html`
      ${roundPanel(context, walk)}
      <button class="quiet forget" @click=${forget}>${context.say("round.forget")}</button>
    `;
  }

  private renderReadings(): TemplateResult {
    const { context } = this;
    const { say, wb } = context;
    const { entries, places } = readNotebook(wb);
    const walk = storedWalks.find(wb, context.state.round);
    const place = walk ? undefined : places.get(placeId(this.place));
    let chosen = place ? entriesAt(wb, place) : entries;
    if (walk) chosen = entriesOn(wb, walk);
    const listed = chosen.slice(0, this.shown);
    const remove = (entry: Entry): Promise<void> =>
      this.remember(
        say("notebook.deleted", { time: entryTime(context, entry) }),
        commit([storedEntries.remove(entry.id)]),
      );
    const more = (): void => {
      this.shown += pageSize;
    };
    return html`
      <div class="notebook">
        ${this.renderMenu(walk ? walkMark + walk.id : (place ?? ""))}
        ${
          walk || place
            ? html`
                <div class="beside">
                  ${walk ? this.renderWalk(walk) : this.renderPlace(place ?? "")}
                </div>
              `
            : nothing
        }
        <div>
          <wetbulb-entries
            .context=${context}
            .entries=${listed}
            .onDelete=${remove}
          ></wetbulb-entries>
          ${
            chosen.length > listed.length
              ? html`
                  <button @click=${more}>${say("notebook.more")}</button>
                `
              : nothing
          }
        </div>
        ${
          walk || place
            ? nothing
            : html`
                <div class="beside">${this.renderChart(listed)}</div>
              `
        }
      </div>
    `;
  }

  private renderRounds(): unknown {
    const { context } = this;
    if (currentWalk(context.wb) || !context.state.views.split(",").includes("measure"))
      return nothing;
    return html`
      <details>
        <summary>${context.say("round.walk")}</summary>
        ${knownRounds(context)}
        <wetbulb-new-round .context=${context}></wetbulb-new-round>
      </details>
    `;
  }

  protected override render(): TemplateResult {
    const { context } = this;
    const { say, wb } = context;
    const [last] = this.done;
    return html`
      <wetbulb-keeping .context=${context}></wetbulb-keeping>
      <div role="status">
        <p class="message">${this.failed ? say("notebook.notKept") : ""}</p>
        ${
          last
            ? html`
                <div class="notice">
                  <p>${last.text}</p>
                  <button class="undo" @click=${this.undo}>${say("notebook.undo")}</button>
                </div>
              `
            : nothing
        }
      </div>
      ${this.renderRounds()}
      ${
        readNotebook(wb).entries.length > 0
          ? this.renderReadings()
          : html`
              <p class="prose">${say("notebook.empty")}</p>
            `
      }
      ${placeList(wb, "notebook-places")}
    `;
  }
}

define("wetbulb-notebook", NotebookView);
