import { html, nothing, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { RecentReadings, Tile } from "../../wasm/api/index.js";
import { dotted } from "../base/words.js";
import { agoText } from "../common/ago.js";
import { chip, type Status } from "../controls/status.js";
import type { Environment } from "../state/environment.js";
import { limitsOf } from "../state/limit-set.js";
import type { Attempt } from "../state/reading.js";
import { attempt } from "../state/reading.js";
import type { BoardRoom } from "./rooms.js";
import type { BoardSettings } from "./settings.js";

export interface Judged {
  room: BoardRoom;
  tile: Tile | undefined;
  status: Status;
  /** Empty where it is held against none. */
  limitsName: string;
}

type Drawn = Attempt<{ tile: Tile; limitsName: string }>;

/** By a room's first logger, since every file that comes in has the whole board drawn again. */
const lastDrawn = new WeakMap<RecentReadings, { from: unknown[]; drawn: Drawn }>();

function drawn(settings: BoardSettings, room: BoardRoom, now: number): Drawn {
  const { wb, units } = settings.environment;
  const { loggers, isOutdoors } = room;
  const [first = { readings: [], endsInDoubt: false }] = loggers;
  const from = [
    settings,
    room.limits,
    isOutdoors,
    Math.floor(now / 60e3),
    loggers.length,
    ...loggers,
  ];
  const last = lastDrawn.get(first);
  if (last?.from.every((each, i) => each === from[i])) return last.drawn;
  const limits = isOutdoors ? undefined : limitsOf(room.limits ?? settings.limits);
  const fresh = attempt(() => ({
    tile: wb.boardTile({
      loggers,
      isOutdoors,
      limits,
      now,
      maxAgeHours: settings.maxAgeHours,
      units,
    }),
    limitsName: limits ? wb.resolveLimits(limits, units).name : "",
  }));
  lastDrawn.set(first, { from, drawn: fresh });
  return fresh;
}

export function judged(settings: BoardSettings, room: BoardRoom, now: number): Judged {
  const { say } = settings.environment;
  const { trouble } = room;
  const { value, error } = drawn(settings, room, now);
  if (!value) {
    const status = {
      concern: "watch",
      headline: say("board.notJudged"),
      detail: error.message,
    } as const;
    return { room, tile: undefined, status, limitsName: "" };
  }
  const status: Status = trouble
    ? {
        concern: "watch",
        headline: say(`board.faults.${trouble.fault}`),
        detail: dotted(
          trouble.file,
          trouble.cause,
          trouble.fault === "unreachable" && say("board.checkPolicy"),
        ),
      }
    : value.tile;
  return { room, status, ...value };
}

/** The quantity that the graph shows is the large one. */
function readingView({ format }: Environment, { latest, quantity }: Tile): TemplateResult {
  const { dryBulb, relativeHumidity } = latest ?? {};
  // To a tenth, so that 60.4 % is not shown as 60 % beside "Too damp".
  const both = [
    relativeHumidity === undefined ? [] : format(relativeHumidity, "percent"),
    dryBulb === undefined ? [] : format(dryBulb, "temperature"),
  ].flat();
  const [large, small] = quantity === "dryBulb" ? both.reverse() : both;
  return html`
    <p class="latest">
      <span class="number">${large?.number}</span>
      ${dotted(large?.symbol, small?.text)}
    </p>
  `;
}

export function tileView(
  environment: Environment,
  { room, tile, status, limitsName }: Judged,
  now: number,
  namesLimits: boolean,
): TemplateResult {
  const isCurrent = tile?.freshness === "current" && !room.trouble;
  const time = tile?.latest?.time;
  const when =
    time !== undefined &&
    (isCurrent
      ? agoText(environment, Math.max(0, now - time))
      : environment.say("board.lastReading", { time: environment.clockText(time) }));
  return html`
    <li class="tile ${isCurrent ? "" : "not-current"}">
      <p class="name">${room.name}</p>
      ${tile?.latest ? [readingView(environment, tile), unsafeHTML(tile.figure)] : nothing}
      <p class="standing">${chip(status)}</p>
      <p class="small">${dotted(when, namesLimits && tile?.latest && !room.isOutdoors && (limitsName || environment.say("board.noLimits")))}</p>
      ${status.detail ? html`<p class="small">${status.detail}</p>` : nothing}
    </li>
  `;
}
