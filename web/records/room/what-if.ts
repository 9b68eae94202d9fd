// A room's own record, replayed with a change.

import type { TemplateResult } from "lit";
import { html, nothing } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { ChangeKind } from "../../../wasm/api/index.js";
import { hint } from "../../controls/hint.js";
import type { Choices } from "../../controls/inputs.js";
import { checkbox, menu, numberField } from "../../controls/inputs.js";
import { card } from "../../controls/layout.js";
import { slider } from "../../controls/slider.js";
import { verdict } from "../../controls/status.js";
import { setUpRoom } from "../../storage/commands/rooms.js";
import { isSame } from "../../storage/identity.js";
import type { WhatIfChoice } from "../../storage/records.js";
import { changeKinds } from "../../storage/records.js";
import {
  changeLabel,
  contrastTable,
  loadsText,
  settingDimension,
  statusOfReplay,
} from "../logger/report/contrast.js";
import { drawings } from "./drawings.js";
import type { RecordView } from "./record-view.js";
import "./fabric.js";

/** For each kind: where its slider starts, and its two ends. A number beyond them can be typed. */
const sliders: Record<ChangeKind, [start: number, low: number, high: number]> = {
  thermostat: [18, 5, 25],
  humidistat: [58, 35, 75],
  dehumidifier: [60, 30, 80],
  humidifier: [40, 20, 60],
  widerLimits: [5, 0, 20],
};

const startingChoice = (kind: ChangeKind): WhatIfChoice => ({
  kind,
  setting: sliders[kind][0],
  lowest: 5,
  highest: 22,
});

/** What is being tried; or else what was chosen for the review; or else what suits the room's trouble. */
export function choiceIn({
  viewing,
  room,
  analysis,
}: Pick<RecordView, "viewing" | "room" | "analysis">): WhatIfChoice {
  const isDamp =
    analysis?.statistics.finding.departure === "tooDamp" ||
    analysis?.statistics.risks.cracking.isTooDamp;
  return viewing.whatIf ?? room.whatIf ?? startingChoice(isDamp ? "dehumidifier" : "thermostat");
}

function kindChoice(
  { context, room, choose }: RecordView,
  { kind: current }: WhatIfChoice,
): TemplateResult {
  const { say } = context;
  const pick = (kind: ChangeKind): void => {
    if (kind !== current)
      choose({ whatIf: room.whatIf?.kind === kind ? room.whatIf : startingChoice(kind) });
  };
  const choices: Choices = changeKinds.map((kind) => [kind, say(`whatIf.kinds.${kind}`)]);
  const item = (kind: ChangeKind): TemplateResult => html`
    <button aria-pressed=${kind === current} @click=${() => pick(kind)}>
      ${say(`whatIf.kinds.${kind}`)}
    </button>
  `;
  return html`
    <div class="choice-list" role="group" aria-label=${say("whatIf.change")}>
      ${changeKinds.map(item)}
    </div>
    <div class="choice-menu">
      ${menu(say("whatIf.change"), choices, current, (kind) => pick(kind as ChangeKind))}
    </div>
  `;
}

function settingFields({ context, choose }: RecordView, choice: WhatIfChoice): TemplateResult {
  const { say, wb, units } = context;
  const { kind, setting } = choice;
  const [, low, high] = sliders[kind];
  const dimension = settingDimension(kind);
  const label = say(`whatIf.settings.${kind}`);
  const change = (patch: Partial<WhatIfChoice>): void =>
    choose({ whatIf: { ...choice, ...patch } });
  const onValue = (value: number): void => change({ setting: value });
  const step = kind === "thermostat" ? wb.parse("1", "temperatureDifference", units) : 1;
  return html`
    <div class="setting">
      ${numberField(context, label, dimension, setting, onValue)}
      ${slider(context, label, dimension, setting, [low, high, step], onValue)}
    </div>
  `;
}

function heatingRange({ context, choose }: RecordView, choice: WhatIfChoice): unknown {
  if (choice.kind !== "humidistat") return nothing;
  const field = (key: "lowest" | "highest"): TemplateResult =>
    numberField(context, context.say(`whatIf.${key}`), "temperature", choice[key], (value) =>
      choose({ whatIf: { ...choice, [key]: value } }),
    );
  return html`
    <div class="fields level">${field("lowest")} ${field("highest")}</div>
  `;
}

function reviewChoice(
  { context, room }: RecordView,
  choice: WhatIfChoice,
  isUsable: boolean,
): unknown {
  const { say, desk } = context;
  const isChosen = isSame(room.whatIf, choice);
  const keep = (isTicked: boolean): unknown =>
    desk.journal.run(setUpRoom(room.id, { whatIf: isTicked ? choice : null }), (now) =>
      now("rooms.changed", { name: room.name }),
    );
  return html`
    ${isUsable ? checkbox(say("whatIf.inReview"), isChosen, keep) : nothing}
    ${
      room.whatIf && !isChosen
        ? hint(say("whatIf.chosen", { change: changeLabel(context, room.whatIf) }))
        : nothing
    }
  `;
}

export function whatIfTab(view: RecordView): TemplateResult {
  const { context, room, choose } = view;
  const { say, desk } = context;
  const choice = choiceIn(view);
  const replay = desk.logs.latest("replay");
  // The words belong to the answer that is shown, which may be a step behind the slider.
  const shown = replay?.choice;
  const results =
    replay &&
    shown &&
    html`
      ${contrastTable(context, replay, [say("whatIf.before"), say("whatIf.after")])}
      <p class="prose">${loadsText(context, shown, room, replay)}</p>
    `;
  const settings = html`
    ${kindChoice(view, choice)} ${settingFields(view, choice)} ${heatingRange(view, choice)}
  `;
  const more = html`
    <wetbulb-fabric .context=${context} .room=${room}></wetbulb-fabric>
    ${reviewChoice(
      view,
      choice,
      Boolean(replay) && Number.isFinite(choice.setting + choice.lowest + choice.highest),
    )}
  `;
  return html`
    <div class="what-if">
      <div role="status" class="room-verdict">
        ${replay && shown ? verdict(say, statusOfReplay(context, shown, replay)) : nothing}
      </div>
      ${card(settings, { kind: "settings-card screen-only" })}
      ${card(
        [
          drawings(replay ? [replay.humidityFigure] : [], (width) => choose({ width })),
          results,
          replay?.dryBulbFigure
            ? html`
                <div class="drawing">${unsafeHTML(replay.dryBulbFigure)}</div>
              `
            : nothing,
        ],
        { kind: "results" },
      )}
      ${card(more, { kind: "fabric-card screen-only" })}
    </div>
  `;
}
