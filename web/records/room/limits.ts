// A room's limits: those that it keeps, and those that are only tried on its page.

import { html, nothing, type TemplateResult } from "lit";
import { keptLimitsForm } from "../../common/kept-limits.js";
import { checkbox } from "../../controls/inputs.js";
import { notice } from "../../controls/layout.js";
import { type LimitSet, limitSetOf } from "../../state/limit-set.js";
import type { State } from "../../state/state.js";
import { adjustLogger } from "../../storage/commands/loggers.js";
import { setUpRoom } from "../../storage/commands/rooms.js";
import { isSame } from "../../storage/identity.js";
import type { Logger, Room } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";
import { limitsIn, limitsName } from "../judging.js";
import type { RecordView } from "./record-view.js";

/** They go to `logger` only if it has its own already, as one from an earlier release may. */
const keepOwn = (
  { desk }: RoomsContext,
  room: Room,
  logger: Logger | undefined,
  limits: LimitSet | null,
): Promise<unknown> =>
  desk.journal.run(
    logger?.limits ? adjustLogger(logger.id, () => ({ limits })) : setUpRoom(room.id, { limits }),
    (now) => now("rooms.limitsChanged", { name: room.name }),
  );

export function ownLimitsForm(context: RoomsContext, room: Room, logger?: Logger): TemplateResult {
  const { say } = context;
  const limits = limitsIn(context, room, logger);
  const isOwn = Boolean(logger?.limits ?? room.limits);
  const label = say(logger?.limits ? "logger.ownLimits" : "rooms.ownLimits");
  const keep = (own: LimitSet | null): unknown => keepOwn(context, room, logger, own);
  return html`
    <div class="wide">${checkbox(label, isOwn, (isTicked) => keep(isTicked ? limits : null))}</div>
    ${
      isOwn
        ? keptLimitsForm(context, limits, keep)
        : html`<p class="wide hint">${say("rooms.generalLimits", { name: limitsName(context, limits) })}</p>`
    }
  `;
}

/** A lender's limits must not judge the whole building unasked. */
export function triedLimitsNotice({ context, room, sensor, viewing, choose }: RecordView): unknown {
  const { say, records } = context;
  const { limits } = viewing;
  const logger = records.loggers.get(sensor.id);
  if (!limits || isSame(limits, limitsIn(context, room, logger))) return nothing;
  const forRoom = async (): Promise<void> => {
    if (await keepOwn(context, room, logger, limits)) choose({ limits: undefined });
  };
  const forAll = (): void => {
    const before = limitSetOf(context.state);
    context.desk.journal.offerUndo(
      () => context.commit(before as Partial<State>),
      (now) => now("rooms.limitsChanged", { name: now("rooms.back") }),
    );
    context.commit(limits as Partial<State>);
    choose({ limits: undefined });
  };
  const hasOwn = Boolean(logger?.limits ?? room.limits);
  return notice(
    say("rooms.triedLimits"),
    { label: say("rooms.keepForRoom"), run: forRoom },
    hasOwn ? undefined : { label: say("rooms.keepForAll"), run: forAll },
  );
}
