// What the tabs of a room's page are drawn from.

import type { TemplateResult } from "lit";
import { html } from "lit";
import type { ReportFigures } from "../../../wasm/api/index.js";
import { dotted } from "../../base/words.js";
import type { LimitSet } from "../../state/limit-set.js";
import { loggersIn, readingsIn, roomName } from "../../storage/queries.js";
import type { Logger, Records, Room, WhatIfChoice } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";
import type { Sensor } from "../logger/record.js";
import { extentOf, loggerName, recordKey } from "../logger/record.js";
import type { Subject } from "../logger/service.js";
import { specFor } from "../logger/spec.js";
import { visitOf } from "../readings/words.js";
import type { Period } from "./period.js";
import { asInterval, zoomed } from "./period.js";
import "./graphs.js";
import type { Answer } from "../logger/client.js";

export type FigureName = Exclude<keyof ReportFigures, "frame">;

/** What the user has chosen to look at. It lasts for as long as the room's page is open. */
export interface Viewing {
  /** The ids of the room's logger, and of those that it is compared with. */
  logger: string;
  compared: string[];
  period: Period;
  /** In place of those that the room keeps. */
  limits?: LimitSet | undefined;
  /** Of the graphs, in pixels. 0 until they have been laid out. */
  width: number;
  whatIf?: WhatIfChoice;
  /** The time of the event whose effect is asked for. */
  since?: number | "lastYear";
}

/** One of a room's loggers, as far as it has been worked out. */
export interface RecordView {
  context: RoomsContext;
  room: Room;
  sensor: Sensor;
  subject: Subject;
  viewing: Viewing;
  choose(patch: Partial<Viewing>): void;
  /** While `isBusy`, these may be for an earlier choice. */
  analysis: Answer<"analyse"> | undefined;
  figures: Answer<"draw"> | undefined;
  classes: Answer<"classes"> | undefined;
  isBusy: boolean;
}

/** The record's first and last reading, without those that are excluded or wrongly dated. */
export const recordPeriodOf = ({ context, sensor, analysis }: RecordView): [number, number] =>
  analysis?.statistics.recordPeriod ?? extentOf(context.records, sensor);

/** The room's name, and the logger's where the room has several. */
export function placeOf(records: Records, logger: Logger): string {
  const isAlone = loggersIn(records, logger.room).length === 1;
  return dotted(roomName(records, logger.room), !isAlone && loggerName(records, logger));
}

export function subjectOf(context: RoomsContext, logger: Logger, period: Period): Subject {
  const { records } = context;
  const room = records.rooms.get(logger.room);
  const visits = readingsIn(records, logger.room)
    .flatMap((reading) => visitOf(context, reading) ?? [])
    .map(({ time, dryBulb, relativeHumidity }) => ({ time, dryBulb, relativeHumidity }));
  return {
    key: recordKey(records, logger),
    name: placeOf(records, logger),
    spec: {
      ...specFor(context, room, logger),
      period: asInterval(period),
      visits,
      events: room?.events ?? [],
    },
  };
}

export function graphsOf(view: RecordView, names: FigureName[]): TemplateResult {
  const { context, sensor, analysis, figures, choose } = view;
  const sensors = analysis ? [{ ...analysis.readings, name: sensor.name }] : [];
  return html`
    <wetbulb-graphs
      .context=${context}
      .images=${figures && analysis ? names.map((name) => figures[name]) : []}
      .frame=${figures?.frame}
      .sensors=${[...sensors, ...(figures?.overlaid ?? [])]}
      .onZoom=${(times: [number, number]) =>
        choose({ period: zoomed(times, recordPeriodOf(view)) })}
      .onWidth=${(width: number) => choose({ width })}
    ></wetbulb-graphs>
  `;
}
