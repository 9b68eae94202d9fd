// The round: its start, the stop that it has come to, and the questions on the way.

import { html, nothing, type TemplateResult } from "lit";
import { dotted } from "../../base/words.js";
import { actionButton, card, toolbar } from "../../controls/layout.js";
import { moveOn } from "../../storage/commands/walks.js";
import { store } from "../../storage/store.js";
import type { RoomsContext } from "../context.js";
import { pageHead } from "../parts.js";
import { farFromLast, hygrometerFault } from "../readings/saving.js";
import { asRead, judged, timeOf } from "../readings/words.js";
import "./start.js";
import "./stop-form.js";
import { readingAt } from "./stops.js";
import { type Draft, hasDigits, type OpenWalk } from "./walker.js";

function unsavedLine(
  context: RoomsContext,
  draft: Draft,
  open: OpenWalk | undefined,
): TemplateResult {
  const { say, desk, records } = context;
  const { walker } = desk;
  const stop = { room: draft.isNewRoom ? "" : draft.room.id, isAdding: draft.isNewRoom };
  const isComplete = hasDigits(draft)
    ? judged(context, draft.inputs, undefined).air
    : readingAt(records, draft.walk, draft.room.id);
  const canBeSaved =
    isComplete && draft.room.name.trim() && !hygrometerFault(context, draft.hygrometer);
  const canBeVisited =
    open?.walk.id === draft.walk &&
    !walker.isStale(open) &&
    (draft.isNewRoom || open.walk.rooms.includes(draft.room.id));
  const save = async (): Promise<void> => {
    if (!(await walker.keep(draft, stop, open?.stop ?? stop))) return;
    const reading = store.records.readings.get(draft.id);
    // Only a doubt about what was saved holds up the end of the walk.
    if (reading && farFromLast(context, reading)) walker.stay();
    else if (walker.leaving) walker.leave(walker.leaving);
  };
  return html`
    <li>
      <strong>${draft.room.name.trim() || say("readings.noRoom")}</strong>
      <p>${dotted(asRead(context, draft), draft.note.trim())}</p>
      <div class="buttons">
        ${canBeSaved ? actionButton({ label: say("round.save"), run: save }) : nothing}
        ${
          canBeVisited
            ? actionButton({
                label: say("round.goThere"),
                run: () => walker.goTo(draft.walk, stop),
              })
            : nothing
        }
        ${actionButton({ label: say("round.discard"), run: () => walker.discard(draft) }, "quiet")}
      </div>
    </li>
  `;
}

function unsavedQuestion(context: RoomsContext, open: OpenWalk | undefined): TemplateResult {
  const { say, desk } = context;
  const { unsaved } = desk.walker;
  return card(html`
    <p role="alert">${say("round.unsaved", { count: unsaved.length })}</p>
    <ul class="entries">
      ${unsaved.map((draft) => unsavedLine(context, draft, open))}
    </ul>
    ${
      open ? actionButton({ label: say("round.stay"), run: () => desk.walker.stay(true) }) : nothing
    }
  `);
}

function staleQuestion(context: RoomsContext, { walk, walking }: OpenWalk): TemplateResult {
  const { say, desk } = context;
  const { walker, journal } = desk;
  const startAnew = (): void =>
    walker.leave(() => walker.start(context, walk.name, { ...walking.inputs }));
  return card(html`
    <p role="alert">${say("round.stale", { name: walk.name, time: timeOf(context, walk) })}</p>
    <div class="buttons">
      ${actionButton({ label: say("round.startAnew"), run: startAnew }, "primary")}
      ${actionButton({ label: say("round.resume"), run: () => journal.run(moveOn(walk.id, {})) })}
    </div>
  `);
}

export function roundScreen(context: RoomsContext): TemplateResult {
  const { say, records, desk } = context;
  const { walker } = desk;
  const open = walker.open(records);
  if (!open)
    return html`
      <div class="round">
        ${pageHead(context, say("round.walk"))}
        ${
          walker.unsaved.length > 0
            ? unsavedQuestion(context, open)
            : html`
                <wetbulb-round-start .context=${context}></wetbulb-round-start>
              `
        }
      </div>
    `;
  const isAtEnd = !open.stop.room && !open.stop.isAdding;
  const finish = actionButton(
    {
      label: say("round.finish"),
      run: () => walker.leave(() => walker.finish(context, open.walk)),
      isDisabled: Boolean(walker.leaving),
    },
    isAtEnd ? "primary" : "",
  );
  let body = card(html`
    <wetbulb-stop .context=${context}></wetbulb-stop>
  `);
  if (walker.leaving) body = unsavedQuestion(context, open);
  else if (walker.isStale(open)) body = staleQuestion(context, open);
  const back = actionButton({ label: say("rooms.back"), run: () => context.go({}) }, "quiet back");
  return html`
    <div class="round walking">${toolbar([back, finish], open.walk.name)} ${body}</div>
  `;
}
