// What the core is told of a logger, for its analysis.

import type { Hemisphere, ReportSpec } from "../../../wasm/api/index.js";
import type { MeasureContext } from "../../state/context.js";
import { limitsOf } from "../../state/limit-set.js";
import { exclusionsOf } from "../../storage/queries.js";
import type { Logger, Room } from "../../storage/records.js";
import { limitsIn } from "../judging.js";

/** The larger time zones south of the tropics or near them, where the seasons are reversed. */
const southernZones =
  /^(Australia|Antarctica|America\/Argentina)\/|\/(Auckland|Chatham|Fiji|Noumea|Johannesburg|Windhoek|Gaborone|Harare|Lusaka|Maputo|Maseru|Mbabane|Antananarivo|Mauritius|Reunion|Buenos_Aires|Cordoba|Mendoza|Sao_Paulo|Bahia|Campo_Grande|Cuiaba|Montevideo|Asuncion|Santiago|Punta_Arenas|La_Paz|Lima|Stanley)$/;
const isSouthernZone = southernZones.test(new Intl.DateTimeFormat().resolvedOptions().timeZone);

export const hemisphereOf = ({ state }: MeasureContext): Hemisphere =>
  state.hemisphere || (isSouthernZone ? "south" : "north");

export function specFor(
  context: MeasureContext,
  room: Room | undefined,
  logger: Logger,
): ReportSpec {
  const { baseline, offsets, sampling, sensitivity, clockShiftHours } = logger;
  return {
    ...context.site,
    ...context.options,
    limits: limitsOf(limitsIn(context, room, logger)),
    baseline: {
      dryBulb: baseline.dryBulb ?? undefined,
      relativeHumidity: baseline.relativeHumidity ?? undefined,
    },
    offsets,
    clockShiftHours,
    holds: room?.holds ?? [],
    hemisphere: hemisphereOf(context),
    exclusions: exclusionsOf(logger).map(({ from, to }) => [from, to]),
    sampling,
    mould: { sensitivity },
  };
}
