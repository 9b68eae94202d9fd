// What the list says of unfinished work, and of how safe the records are.

import { html, nothing, type TemplateResult } from "lit";
import { dotted } from "../../base/words.js";
import { agoText } from "../../common/ago.js";
import { hint } from "../../controls/hint.js";
import { warningList } from "../../controls/inputs.js";
import { notice } from "../../controls/layout.js";
import { saveFile } from "../../controls/save.js";
import { keepAll } from "../../storage/commands/loggers.js";
import { deleteRooms } from "../../storage/commands/rooms.js";
import { catchUp, earlier } from "../../storage/opening.js";
import { ownRooms, unkeptDownloads } from "../../storage/queries.js";
import { store } from "../../storage/store.js";
import type { RoomsContext } from "../context.js";
import { exampleLimits, limitsName } from "../judging.js";
import { isChanged } from "../readings/editor.js";

export function exampleNotice(context: RoomsContext): unknown {
  const { say, records, desk, state } = context;
  const ids = [...records.rooms.values()].flatMap(({ id, isExample }) => (isExample ? id : []));
  if (ids.length === 0) return nothing;
  const text = state.limits
    ? say("example.notice")
    : say("example.judgedBy", {
        name: limitsName(context, { ...state, limits: exampleLimits }),
      });
  return notice(text, {
    label: say("example.remove"),
    run: () => desk.journal.run(deleteRooms(ids)),
  });
}

export function unkeptNotice({ say, records, desk }: RoomsContext): unknown {
  const count = unkeptDownloads(records).length;
  return count > 0
    ? notice(say("rooms.unkept", { count }), {
        label: say("files.keep"),
        run: () => desk.journal.run(keepAll),
      })
    : nothing;
}

export function unfinishedWork({ say, desk, go }: RoomsContext): unknown[] {
  const { intake, keeper, edits } = desk;
  const goOn = say("rooms.goOn");
  const count = intake.files.length;
  return [
    count > 0
      ? notice(say("files.waiting", { count }), { label: goOn, run: () => go({ shelf: "logger" }) })
      : nothing,
    keeper.offer
      ? notice(say("restore.waiting", { name: keeper.offer.fileName }), {
          label: goOn,
          run: () => go({ shelf: "restore" }),
        })
      : nothing,
    [...edits.values()].some(isChanged)
      ? notice(say("readings.editWaiting"), { label: goOn, run: () => go({ shelf: "readings" }) })
      : nothing,
  ];
}

export function storeFaults({ say, records, desk }: RoomsContext): TemplateResult {
  const unread = [...records.unreadable.values(), ...store.strangers];
  const rescue = (): void =>
    saveFile("wetbulb-unreadable.json", new Blob([JSON.stringify(unread, null, 1)]));
  const retry = { label: say("app.tryAgain"), run: () => catchUp("new") };
  return html`
    <div role="alert" class="refused">
      ${store.status === "failed" ? notice(say("keeping.cannotRead"), retry) : nothing}
      ${earlier.isLacking ? notice(say("keeping.earlierLacking"), retry) : nothing}
    </div>
    <div role="status">
      ${
        unread.length > 0
          ? notice(say("keeping.unreadable", { count: unread.length }), {
              label: say("keeping.rescue"),
              run: rescue,
            })
          : nothing
      }
      ${warningList(desk.keeper.messages.map((message) => ({ message })))}
    </div>
  `;
}

export function safety(context: RoomsContext): unknown {
  const { say, records, desk } = context;
  const { keeper } = desk;
  if (records.readings.size === 0 && ownRooms(records).every(({ isUnkept }) => isUnkept))
    return nothing;
  const [changed = 0, backedUp] = ["changed", "backedUp"].map((id) => records.marks.get(id)?.time);
  const isCovered = backedUp !== undefined && backedUp >= changed;
  const age = { age: agoText(context, Date.now() - (backedUp ?? 0)) };
  const backup =
    backedUp === undefined
      ? say("keeping.noBackup")
      : say(isCovered ? "keeping.lastBackup" : "keeping.changedSince", age);
  return html`
    <div class="safety screen-only">
      ${hint(dotted(say("keeping.onDevice"), backup))}
      <button class="quiet" @click=${() => keeper.backUp(context)}>${say("keeping.backUp")}</button>
    </div>
    ${keeper.isAssured === false && !isCovered ? hint(say("keeping.notAssured")) : nothing}
    ${
      isCovered && earlier.exists && !earlier.isLacking
        ? notice(say("keeping.earlierCopy"), {
            label: say("keeping.clearEarlier"),
            run: () => keeper.clearEarlier(),
          })
        : nothing
    }
  `;
}
