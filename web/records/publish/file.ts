// Each member of the published file is named here, so that nothing else of the user's can get in.

import type { KnownRecipe, RecipeChoices } from "../../../wasm/api/index.js";
import { pause } from "../../base/pause.js";
import { limitSetOf } from "../../state/limit-set.js";
import { initialState } from "../../state/state.js";
import {
  fromColumns,
  type Published,
  type PublishedLogger,
  type PublishedRoom,
  publishedFormat,
  toColumns,
} from "../../storage/published.js";
import { downloadsOf, loggersIn, readingsIn } from "../../storage/queries.js";
import { type Download, type Logger, type Room, wallClock } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";
import { knownRecipes } from "../files/recipes.js";
import { limitsOfRoom } from "../list/standings.js";
import { merged } from "../logger/record.js";
import { specFor } from "../logger/spec.js";
import { visitOf } from "../readings/words.js";

const week = 7 * 86_400_000;

const latestOf = (downloads: Download[]): Download | undefined =>
  [...downloads].sort((a, b) => a.to - b.to).pop();

async function loggerOf(
  context: RoomsContext,
  room: Room,
  logger: Logger,
  isChosen: (download: Download) => boolean,
): Promise<PublishedLogger[]> {
  const { wb, records } = context;
  const downloads = downloadsOf(records, logger.id);
  const latest = latestOf(downloads);
  if (!latest) return [];
  const spec = { ...specFor(context, room, logger), limits: undefined };
  const recent = wb.recentReadings(await merged(wb, downloads), spec);
  // A file that other rooms share may be called after them.
  const isShared = [...records.downloads.values()].some(
    (other) => other.fileName === latest.fileName && !isChosen(other),
  );
  const { offsets, clockShiftHours, sampling } = logger;
  return [
    {
      serial: latest.serial,
      sensorName: latest.sensorName,
      fileName: isShared && latest.sensorName ? "" : latest.fileName,
      offsets,
      clockShiftHours,
      sampling,
      readings: toColumns(recent),
    },
  ];
}

/** Only where they are later than all that its loggers have. */
function byHandIn(
  context: RoomsContext,
  room: Room,
  loggers: PublishedLogger[],
): PublishedRoom["byHand"] {
  const all = readingsIn(context.records, room.id);
  const last = all[0] && wallClock(all[0].time);
  const logged = loggers.map(({ readings }) => fromColumns(readings).readings.pop()?.time ?? 0);
  if (last === undefined || logged.some((time) => time >= last)) return null;
  const visits = all
    .filter(({ time }) => last - wallClock(time) <= week)
    .flatMap((reading) => visitOf(context, reading) ?? []);
  return toColumns({ readings: visits.reverse(), endsInDoubt: false });
}

/** A guideline's id alone, without the numbers that wait behind it for limits of one's own. */
function limitsToPublish(context: RoomsContext, room: Room): PublishedRoom["limits"] {
  const chosen = limitsOfRoom(context, room);
  if (!chosen.limits) return null;
  return limitSetOf(chosen.limits === "own" ? chosen : { ...initialState, limits: chosen.limits });
}

/** A download does not name its layout, so a kept recipe is told by reading its columns alike. */
function isRecipeOf({ recipe }: KnownRecipe, download: Download): boolean {
  const used = download.recipe as RecipeChoices;
  const channels = ({ columns = [], quantities = [] }: RecipeChoices): string[] =>
    [...columns, ...quantities].map(({ column, role, unit }) => `${column} ${role} ${unit}`);
  const kept = channels(recipe);
  return (
    recipe.dateFormat === used.dateFormat && channels(used).every((each) => kept.includes(each))
  );
}

export async function publishedFile(context: RoomsContext, chosen: Room[]): Promise<Published> {
  const { records } = context;
  const isChosen = (download: Download): boolean =>
    chosen.some(({ id }) => id === records.loggers.get(download.logger)?.room);
  const rooms: PublishedRoom[] = [];
  for (const room of chosen) {
    const loggers: PublishedLogger[] = [];
    for (const logger of loggersIn(records, room.id))
      loggers.push(...(await loggerOf(context, room, logger, isChosen)));
    rooms.push({
      name: room.isExample
        ? context.say("app.withTag", { name: room.name, tag: context.say("example.tag") })
        : room.name,
      kind: room.kind,
      limits: limitsToPublish(context, room),
      loggers,
      byHand: byHandIn(context, room, loggers),
    });
    await pause();
  }
  const downloads = [...records.downloads.values()].filter(isChosen);
  const recipes = knownRecipes(context).filter((known) =>
    downloads.some((download) => isRecipeOf(known, download)),
  );
  return { format: publishedFormat, version: 1, rooms, recipes };
}
