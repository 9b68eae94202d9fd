// The choices above a room's record: which logger, which period, which limits, and what beside it.

import type { TemplateResult } from "lit";
import { html, nothing } from "lit";
import { keptLimitsForm } from "../../common/kept-limits.js";
import { dropdown } from "../../controls/dropdown.js";
import { checkbox, menu } from "../../controls/inputs.js";
import { actionButton } from "../../controls/layout.js";
import { loggersIn } from "../../storage/queries.js";
import type { RoomsContext } from "../context.js";
import { limitsIn, limitsName } from "../judging.js";
import { loggerName } from "../logger/record.js";
import { byName } from "../parts.js";
import type { RoomTab } from "./jobs.js";
import { periodFields, periodName } from "./period.js";
import type { RecordView } from "./record-view.js";
import { placeOf, recordPeriodOf } from "./record-view.js";

const mostCompared = 4;

const fields = (body: unknown): TemplateResult => html`
  <div class="fields">${body}</div>
`;

function loggerChoice({ context, room, sensor, choose }: RecordView): unknown {
  const { say, records } = context;
  const loggers = loggersIn(records, room.id);
  if (loggers.length < 2) return nothing;
  const choices = loggers.map((each) => [each.id, loggerName(records, each)] as const);
  return menu(say("logger.document.logger"), choices, sensor.id, (logger) => choose({ logger }));
}

function periodChoice(view: RecordView): TemplateResult {
  const { context, viewing, choose } = view;
  const extent = recordPeriodOf(view);
  return dropdown(periodName(context, viewing.period, extent), () =>
    fields(periodFields(context, viewing.period, extent, (period) => choose({ period }))),
  );
}

function limitsChoice({ context, room, sensor, choose }: RecordView): unknown {
  if (room.kind === "outdoors") return nothing;
  const limits = limitsIn(context, room, sensor);
  return dropdown(limitsName(context, limits), () =>
    fields(keptLimitsForm(context, limits, (tried) => choose({ limits: tried }))),
  );
}

function comparisonChoice({ context, sensor, viewing, choose }: RecordView): unknown {
  const { say, records } = context;
  const { compared } = viewing;
  if (records.loggers.size < 2) return nothing;
  const box = ({ id, name }: { id: string; name: string }): TemplateResult =>
    checkbox(name, compared.includes(id), (isTicked) =>
      choose({
        compared: isTicked
          ? [...compared, id].slice(-mostCompared)
          : compared.filter((other) => other !== id),
      }),
    );
  const boxes = (): TemplateResult[] =>
    [...records.loggers.values()]
      .filter(({ id }) => id !== sensor.id)
      .map((other) => ({ id: other.id, name: placeOf(records, other) }))
      .sort(byName)
      .map(box);
  return dropdown(
    say("rooms.compare"),
    () => html`
      <div class="compared">${boxes()}</div>
    `,
  );
}

export const reportButton = ({ say, set }: RoomsContext): TemplateResult =>
  actionButton(
    { label: say("logger.document.make"), run: () => set({ roomTab: "report" }) },
    "primary",
  );

export function recordTools(view: RecordView, tab: RoomTab): TemplateResult {
  return html`
    <div class="toolbar report-tools screen-only">
      ${loggerChoice(view)} ${tab === "helped" ? nothing : periodChoice(view)} ${limitsChoice(view)}
      ${tab === "climate" ? [comparisonChoice(view), reportButton(view.context)] : nothing}
    </div>
  `;
}
