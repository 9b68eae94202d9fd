// What is folded away on a round: remarks, the instrument, and changes to the round.

import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { fieldName } from "../../common/field-name.js";
import { menu } from "../../controls/inputs.js";
import { actionButton } from "../../controls/layout.js";
import { moveOn, type Stop, takeOffWalk } from "../../storage/commands/walks.js";
import { inputsOf } from "../../storage/inputs.js";
import type { Inputs } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";
import { remarkFields } from "../readings/saving.js";
import { indexOf, stopAt } from "./stops.js";
import type { Draft, OpenWalk } from "./walker.js";

export type Quantities = Pick<Inputs, "first" | "second">;

/** A psychrometer's pair, a hygrometer's, and any other that is in use. */
export function quantitiesMenu(
  context: RoomsContext,
  current: Quantities,
  choose: (quantities: Quantities) => void,
): TemplateResult {
  const { say, state } = context;
  const idOf = ({ first, second }: Quantities): string => `${first},${second}`;
  const pairOf = (id: string): Quantities => {
    const [first = "", second = ""] = id.split(",");
    return { first, second };
  };
  const nameOf = ({ first, second }: Quantities): string =>
    say("round.pair", {
      first: fieldName(context, first, second),
      second: fieldName(context, second, first),
    });
  const ids = new Set(["dryBulb,wetBulb", "dryBulb,relativeHumidity", idOf(current), idOf(state)]);
  const choices = [...ids].map((id) => [id, nameOf(pairOf(id))] as const);
  return menu(say("round.quantities"), choices, idOf(current), (id) => choose(pairOf(id)));
}

export function moreOnRound(
  context: RoomsContext,
  { walk, walking, stop }: OpenWalk,
  draft: Draft,
  goTo: (stop: Stop) => void,
): TemplateResult {
  const { say, desk, records, state } = context;
  /** Digits stay only in a field that keeps its meaning. */
  const readWith = (inputs: Inputs): void => {
    const kept = (slot: "first" | "second"): number =>
      inputs[slot] === draft.inputs[slot] ? draft.inputs[`${slot}Value`] : Number.NaN;
    desk.walker.change(draft, {
      inputs: { ...inputs, firstValue: kept("first"), secondValue: kept("second") },
    });
    desk.journal.run(moveOn(walk.id, { inputs }));
  };
  const { first, second } = draft.inputs;
  const takeOff = (): void => {
    goTo(stopAt(records, walk, indexOf(records, walk, stop) + 1));
    desk.journal.run(takeOffWalk(walk.id, stop.room), (now) =>
      now("round.takenOff", { place: draft.room.name }),
    );
  };
  const roundChanges = [
    actionButton({ label: say("round.addHere"), run: () => goTo({ ...stop, isAdding: true }) }),
    actionButton({ label: say("round.drop"), run: takeOff }),
  ];
  return html`
    <details class="round-more">
      <summary>${draft.note.trim() || say("round.more")}</summary>
      <div class="fields">
        ${keyed(
          draft.id,
          remarkFields(context, draft, (remarks) => desk.walker.change(draft, remarks)),
        )}
        <div class="wide">
          ${quantitiesMenu(context, draft.inputs, (quantities) =>
            readWith({ ...walking.inputs, ...quantities }),
          )}
        </div>
      </div>
      <div class="buttons">
        ${stop.isAdding ? nothing : roundChanges}
        ${actionButton({
          label: say("readings.useSettings"),
          run: () => readWith({ ...inputsOf(state), first, second }),
        })}
      </div>
    </details>
  `;
}
