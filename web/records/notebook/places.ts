import { html, type TemplateResult } from "lit";
import type { Wetbulb } from "../../../wasm/api/index.js";
import { type Context, contextWith } from "../../state/context.js";
import { accepts } from "../../state/schema.js";
import { parameters, type State } from "../../state/state.js";
import { areTexts, Collection } from "../../storage/collection.js";
import { stateWith } from "./entry.js";
import type { Entry, Place, PlaceLimits } from "./format.js";
import { placeId, readNotebook } from "./store.js";

export const limitKeys = [
  "limits",
  "minTemperature",
  "maxTemperature",
  "minHumidity",
  "maxHumidity",
] as const satisfies (keyof PlaceLimits & keyof State)[];

export const storedPlaces = new Collection<Place>("wetbulb.place.", (stored, wb) => {
  const place = stored as Place | null | undefined;
  const isPlace =
    place?.version === 1 &&
    areTexts(place.id) &&
    limitKeys.every((key) => accepts(wb, parameters[key], place.limits?.[key]));
  return isPlace ? place : undefined;
});

/** A place's own limits, as keys of the state. Empty where those chosen in Plan hold. */
export const limitsAt = (wb: Wetbulb, place: string): Partial<State> => {
  const limits = storedPlaces.find(wb, placeId(place))?.limits;
  return (limits ? { ...limits, limitsName: "" } : {}) as Partial<State>;
};

/** The context in which `entry` was saved, with its place's limits. */
export const judged = (context: Context, entry: Entry): Context =>
  contextWith(context, {
    ...stateWith(context.state, entry.inputs),
    ...limitsAt(context.wb, entry.place),
  });

/** Suggestions for a field that names a place. */
export function placeList(wb: Wetbulb, id: string): TemplateResult {
  const names = [...readNotebook(wb).places.values()].map(
    (name) => html`
      <option value=${name}></option>
    `,
  );
  return html`
    <datalist id=${id}>${names}</datalist>
  `;
}
