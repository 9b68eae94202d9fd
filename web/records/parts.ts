// Small pieces that several screens of Rooms share.

import { html, nothing, type TemplateResult } from "lit";
import type { Say } from "../base/words.js";
import { toolbar } from "../controls/layout.js";
import { ownRooms } from "../storage/queries.js";
import type { Records } from "../storage/records.js";
import type { RoomsContext } from "./context.js";

/** A screen's title, under the way back to the list. */
export const pageHead = (
  { say, go }: RoomsContext,
  title: string,
  actions: unknown = nothing,
): TemplateResult => html`
  <button class="quiet back screen-only" @click=${() => go({})}>${say("rooms.back")}</button>
  ${toolbar(actions, title)}
`;

export const byName = (a: { name: string }, b: { name: string }): number =>
  collator.compare(a.name, b.name);
const collator = new Intl.Collator(undefined, { numeric: true });

/** Suggestions for a field that names a room. */
export function roomList(records: Records, id: string): TemplateResult {
  const names = ownRooms(records)
    .sort(byName)
    .map(
      ({ name }) => html`
        <option value=${name}></option>
      `,
    );
  return html`
    <datalist id=${id}>${names}</datalist>
  `;
}

/** The id of the one such list within Rooms. */
export const roomSuggestions = "room-names";

/** `share` is NaN where it is not known. */
export const progressBar = (
  say: Say,
  share: number,
  label = say("logger.working"),
): TemplateResult => html`
  <progress aria-label=${label} value=${Number.isNaN(share) ? nothing : share}></progress>
  ${label}
`;

export const fileNameFor = (...parts: string[]): string =>
  parts.join(" ").replace(/[\s\\/:*?"<>|]+/g, "-");
