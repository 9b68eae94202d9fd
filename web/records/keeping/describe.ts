// Records and settings in a line of words, so that two versions can be told apart.

import { dotted, sentences } from "../../base/words.js";
import { assumptions } from "../../common/assumptions.js";
import { guidelineOf, limitsSpan } from "../../limits/limits.js";
import { contextWith } from "../../state/context.js";
import type { LimitSet } from "../../state/limit-set.js";
import type { State } from "../../state/state.js";
import type { Item, UserTable } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";
import { limitsName } from "../judging.js";
import { changeLabel } from "../logger/report/contrast.js";
import { changes } from "../logger/report/verdict.js";
import { asRead, judged, timeOf } from "../readings/words.js";

export function limitsText(context: RoomsContext, set: LimitSet): string {
  const guideline =
    set.limits === "own"
      ? guidelineOf(contextWith(context, set as Partial<State>))?.value
      : undefined;
  const isOwn = set.limits === "own";
  return dotted(
    limitsName(context, set),
    guideline && limitsSpan(context, guideline, "dryBulb"),
    guideline && limitsSpan(context, guideline, "relativeHumidity"),
    isOwn && set.temperatureSwing > 0 && `↕ ${context.difference(set.temperatureSwing, true)}`,
    isOwn && set.humiditySwing > 0 && `↕ ${context.points(set.humiditySwing)}`,
  );
}

/** The names of the rooms, on this device or in the backup, by their ids and by their loggers' ids. */
export type RoomNames = (id: string) => string;

type Describers = {
  [T in UserTable]: (context: RoomsContext, item: Item<T>, roomOf: RoomNames) => string;
};

const describers: Describers = {
  rooms: (context, { name, kind, limits, holds, events, whatIf, fabric, ...room }, roomOf) =>
    dotted(
      name,
      kind !== "room" && context.say(`rooms.kinds.${kind}`),
      limits !== null && limitsText(context, limits),
      ...holds.map((holding) => context.say(`rooms.holdings.${holding}`)),
      ...events.map(({ label }) => label),
      roomOf(room.surroundings),
      fabric.volume !== null && context.show(fabric.volume, "volume"),
      whatIf !== null && changeLabel(context, whatIf),
      room.lenderComment,
      ...Object.values(room.reviewComments),
    ),
  walks: (context, walk, roomOf) =>
    dotted(walk.name, timeOf(context, walk), walk.rooms.map(roomOf).join(", ")),
  readings: (context, reading, roomOf) =>
    dotted(
      roomOf(reading.room),
      timeOf(context, reading),
      asRead(context, reading),
      reading.note,
      assumptions(judged(context, reading.inputs, undefined)),
    ),
  loggers: (context, logger, roomOf) =>
    dotted(
      roomOf(logger.room),
      logger.model,
      logger.limits !== null && limitsText(context, logger.limits),
      logger.sensitivity !== "verySensitive" &&
        context.say(`logger.adjust.sensitivities.${logger.sensitivity}`),
      logger.baseline.dryBulb !== null && context.show(logger.baseline.dryBulb, "temperature"),
      logger.baseline.relativeHumidity !== null &&
        context.show(logger.baseline.relativeHumidity, "percent"),
      sentences(...changes(context, logger)),
    ),
  downloads: (context, { logger, fileName, from, to }, roomOf) =>
    dotted(
      roomOf(logger),
      fileName,
      context.say("plan.limits.between", {
        low: context.dateText(from),
        high: context.dateText(to),
      }),
    ),
  checks: (context, { name, date, offset }) =>
    dotted(name, context.dateText(Date.parse(date)), context.points(offset, true)),
  limits: (context, { set }) => limitsText(context, set),
  recipes: ({ say, wb }, { recipe }) => {
    if (!wb.isRecipe(recipe)) return "–";
    const used = (recipe.columns ?? []).filter(({ role }) => role && role !== "ignored");
    return dotted(
      recipe.dateOrder && say(`logger.dateOrders.${recipe.dateOrder}`),
      ...used
        .slice(0, 8)
        .map(({ role = "ignored", unit }) => `${say(`logger.roles.${role}`)} ${unit ?? ""}`.trim()),
    );
  },
  reviews: (_, { id, comment }) => dotted(id, comment),
  unreadable: (_, { id }) => id,
};

export const inWords = <T extends UserTable>(
  context: RoomsContext,
  table: T,
  item: Item<T>,
  roomOf: RoomNames,
): string => describers[table](context, item, roomOf);
