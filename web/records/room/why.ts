// Why a room's RH is what it is.

import type { TemplateResult } from "lit";
import { html, nothing } from "lit";
import { hint } from "../../controls/hint.js";
import type { Choices } from "../../controls/inputs.js";
import { menu } from "../../controls/inputs.js";
import { actionButton, card } from "../../controls/layout.js";
import { verdict } from "../../controls/status.js";
import { table } from "../../controls/table.js";
import { setUpRoom } from "../../storage/commands/rooms.js";
import type { Room } from "../../storage/records.js";
import { causeTable, statusOfCauses } from "../logger/report/causes.js";
import { possibleSurroundings, surroundingsOf } from "../logger/surroundings.js";
import { drawings } from "./drawings.js";
import type { RecordView } from "./record-view.js";

function surroundingsChoice({ context, room }: RecordView, around: Room | undefined): unknown {
  const { say, records, desk } = context;
  const possible = possibleSurroundings(records, room);
  if (possible.length === 0) return nothing;
  const choices: Choices = possible.map(({ id, name }) => [id, name]);
  const choose = (surroundings: string): unknown =>
    desk.journal.run(setUpRoom(room.id, { surroundings }), (now) =>
      now("rooms.changed", { name: room.name }),
    );
  return html`
    <div class="fields roomy screen-only">
      ${menu(
        say("why.against"),
        around ? choices : [["", "–"], ...choices],
        around?.id ?? "",
        choose,
      )}
    </div>
  `;
}

function withoutSurroundings(view: RecordView): TemplateResult {
  const { say, go } = view.context;
  return card(
    html`
      <p class="prose">${say("why.howToGet")}</p>
      <p class="prose">${say("why.caseHint")}</p>
      ${surroundingsChoice(view, undefined)}
      <div class="buttons">
        ${actionButton({ label: say("files.title"), run: () => go({ shelf: "logger" }) })}
      </div>
    `,
    { title: say("why.needsOutdoors") },
  );
}

export function whyTab(view: RecordView): TemplateResult {
  const { context, room, choose } = view;
  const { say, records, desk } = context;
  const around = surroundingsOf(records, room);
  if (!around) return withoutSurroundings(view);
  const explanation = desk.logs.latest("explain");
  const months = explanation && explanation.days > 0 ? causeTable(context, explanation) : undefined;
  return html`
    <div role="status" class="room-verdict">
      ${explanation ? verdict(say, statusOfCauses(context, explanation, around)) : nothing}
    </div>
    <div class="story">
      ${card([
        drawings(explanation?.figures ?? [], (width) => choose({ width })),
        months ? table(months.title, months.headings, months.rows) : nothing,
      ])}
      ${card(
        html`
          ${surroundingsChoice(view, around)}
          <h3>${say("why.readingTitle")}</h3>
          ${(["dewPoints", "bars", "noMachine"] as const).map((name) =>
            hint(say(`why.reading.${name}`)),
          )}
        `,
        { kind: "side" },
      )}
    </div>
  `;
}
