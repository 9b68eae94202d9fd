import { html, nothing, type TemplateResult } from "lit";
import { keptLimitsForm } from "../../common/kept-limits.js";
import { checkbox } from "../../controls/inputs.js";
import { type LimitSet, limitSetOf } from "../../state/limit-set.js";
import type { State } from "../../state/state.js";
import { adjustLogger } from "../../storage/commands/loggers.js";
import { setUpRoom } from "../../storage/commands/rooms.js";
import type { Logger, Room } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";
import { limitsIn } from "../judging.js";

/** The limits that hold in a room, and whether they are its own or those for all rooms. */
export function roomLimitsForm(context: RoomsContext, room: Room, logger?: Logger): TemplateResult {
  const { say, desk } = context;
  const limits = limitsIn(context, room, logger);
  const setOwn = (own: LimitSet | null): unknown =>
    desk.journal.run(
      logger?.limits
        ? adjustLogger(logger.id, () => ({ limits: own }))
        : setUpRoom(room.id, { limits: own }),
      (now) => now("rooms.limitsChanged", { name: room.name }),
    );
  const isOwn = Boolean(logger?.limits ?? room.limits);
  const change = (set: LimitSet): unknown =>
    isOwn ? setOwn(set) : context.commit(set as Partial<State>);
  const label = say(logger?.limits ? "logger.ownLimits" : "rooms.ownLimits");
  return html`
    <div class="wide">
      ${checkbox(label, isOwn, (isTicked) => setOwn(isTicked ? limitSetOf(limits) : null))}
    </div>
    ${keptLimitsForm(context, limits, change)}
    ${
      isOwn
        ? nothing
        : html`
            <p class="wide hint">${say("rooms.generalLimits")}</p>
          `
    }
  `;
}
