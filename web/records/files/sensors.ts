// "These sensors go to these rooms", and the button that adds them.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { dotted } from "../../base/words.js";
import { hint } from "../../controls/hint.js";
import { type Choices, checkbox, options, textOf, warningList } from "../../controls/inputs.js";
import { actionButton } from "../../controls/layout.js";
import { addDownloads } from "../../storage/commands/loggers.js";
import { nameKey } from "../../storage/identity.js";
import { grouped, roomCalled, roomName } from "../../storage/queries.js";
import { store } from "../../storage/store.js";
import type { RoomsContext } from "../context.js";
import { loggerName } from "../logger/record.js";
import { roomSuggestions } from "../parts.js";
import type { Found, Placement } from "./placing.js";

const nameOf = ({ download: { sensorName, fileName } }: Found): string => sensorName || fileName;

function loggerMenu(context: RoomsContext, placement: Placement, inRoom: Placement[]): unknown {
  const { say, records, desk } = context;
  const { placing } = desk.intake;
  const { found } = placement;
  const begun = new Map(inRoom.map((each) => [placing.idFor("logger", each.found.key), each]));
  const choices: Choices = placing.loggersFor(records, inRoom).flatMap((id) => {
    const [here, other] = [records.loggers.get(id), begun.get(id)];
    if (here) return [[id, say("files.continues", { name: loggerName(records, here) })] as const];
    if (other === placement) return [[id, say("files.newLogger")] as const];
    const isOffered = other && (other.logger === id || placement.logger === id);
    return isOffered ? [[id, say("files.continues", { name: nameOf(other.found) })] as const] : [];
  });
  if (choices.length < 2) return nothing;
  return html`
    <select
      aria-label=${say("files.loggerFor", { name: nameOf(found) })}
      @change=${(event: Event) => placing.choose(found.key, { logger: textOf(event) })}
    >
      ${options(choices, placement.logger)}
    </select>
  `;
}

function reasonFor({ say, records }: RoomsContext, { room, grounds, copy }: Placement): string {
  if (copy)
    return say("files.alreadyIn", {
      room: roomName(records, records.loggers.get(copy.logger)?.room ?? ""),
    });
  if (!room.trim()) return say("files.needsRoom");
  if (!roomCalled(records, room)) return say("files.newRoom");
  return grounds === "none" ? "" : say(`files.grounds.${grounds}`);
}

function outdoorsBox({ say, records, desk }: RoomsContext, { room }: Placement): unknown {
  const { placing } = desk.intake;
  const isOutdoors = roomCalled(records, room) ? undefined : placing.isOutdoors(room);
  return isOutdoors === undefined
    ? nothing
    : checkbox(say("files.isOutdoors"), isOutdoors, (isTicked) =>
        placing.chooseOutdoors(room, isTicked),
      );
}

function sensorLine(
  context: RoomsContext,
  placement: Placement,
  inRoom: Placement[],
): TemplateResult {
  const { say, desk } = context;
  const { placing } = desk.intake;
  const { found, isUsed, room } = placement;
  const { from, to, sensorName, fileName } = found.download;
  const name = nameOf(found);
  const period = say("plan.limits.between", {
    low: context.dateText(from),
    high: context.dateText(to),
  });
  const label = html`
    <span>
      <strong>${name}</strong>
      <small>${dotted(sensorName && fileName, period)}</small>
    </span>
  `;
  return html`
    <li class=${isUsed ? "" : "unused"}>
      ${checkbox(label, isUsed, (isTicked) => placing.choose(found.key, { isUsed: isTicked }))}
      <div class="goes-to">
        <input
          aria-label=${say("files.roomFor", { name })}
          list=${roomSuggestions}
          autocomplete="off"
          maxlength="100"
          ?disabled=${!isUsed}
          aria-invalid=${isUsed && !room.trim()}
          .value=${live(room)}
          @input=${(event: Event) => placing.choose(found.key, { room: textOf(event) })}
        />
        ${isUsed ? [loggerMenu(context, placement, inRoom), outdoorsBox(context, placement)] : nothing}
        <small>${reasonFor(context, placement)}</small>
      </div>
      ${
        isUsed && placing.disagrees(context, placement)
          ? warningList([{ message: say("files.disagrees") }])
          : nothing
      }
    </li>
  `;
}

export function sensorList(context: RoomsContext, placements: Placement[]): TemplateResult {
  const byRoom = grouped(placements, ({ room }) => nameKey(room));
  const line = (placement: Placement): TemplateResult =>
    sensorLine(context, placement, byRoom.get(nameKey(placement.room)) ?? []);
  return html`
    <h2>${context.say("files.sensorsTo", { count: placements.length })}</h2>
    <ul class="sensors">
      ${repeat(placements, ({ found }) => found.key, line)}
    </ul>
  `;
}

async function add(context: RoomsContext, placements: Placement[], isKept: boolean): Promise<void> {
  const { intake, journal } = context.desk;
  const { placing } = intake;
  const downloads = placing.downloadsOf(placements);
  const done = await journal.run(addDownloads(downloads, isKept));
  if (!done || intake.placing !== placing) return;
  const count = done.changes.filter(({ table }) => table === "downloads").length;
  journal.note(done, (say) => say("files.added", { count }));
  intake.clear(context);
  const rooms = new Set(
    downloads.map(({ logger }) => roomCalled(store.records, logger.room.name)?.id),
  );
  const [only = ""] = rooms;
  context.go(rooms.size === 1 ? { room: only } : {});
}

/** It stays in view, however long the list. */
export function addBar(context: RoomsContext, placements: Placement[]): TemplateResult {
  const { say, desk } = context;
  const { intake } = desk;
  const used = placements.filter(({ isUsed }) => isUsed);
  const isKept = intake.isKept && store.status === "read";
  const keep = (isTicked: boolean): void => {
    intake.isKept = isTicked;
    desk.redraw();
  };
  const isDisabled =
    used.length === 0 || used.some(({ room }) => !room.trim()) || !desk.logs.isCurrent("open");
  return html`
    <div class="action-bar">
      ${
        store.status === "read"
          ? checkbox(say("files.keep"), isKept, keep)
          : hint(say("files.cannotKeep"))
      }
      ${actionButton(
        { label: say("files.add"), run: () => add(context, placements, isKept), isDisabled },
        "primary",
      )}
    </div>
  `;
}
