// A what-if, or one year, beside what it is compared with.

import type { TemplateResult } from "lit";
import { html } from "lit";
import type {
  ChangeKind,
  Dimension,
  Replay,
  Risk,
  RoomChange,
  YearOnYear,
} from "../../../../wasm/api/index.js";
import { sentences } from "../../../base/words.js";
import type { Status } from "../../../controls/status.js";
import { table } from "../../../controls/table.js";
import type { Context } from "../../../state/context.js";
import type { Room, WhatIfChoice } from "../../../storage/records.js";
import { inLimitsText, outlookText, riskChip } from "./risks.js";

type Contrast = Replay | YearOnYear;

const concerns = { none: "none", better: "fine", worse: "act", mixed: "watch" } as const;

export const settingDimension = (kind: ChangeKind): Dimension =>
  kind === "thermostat" ? "temperature" : "percent";

export const changeOf = (
  { kind, setting, lowest, highest }: WhatIfChoice,
  { fabric }: Room,
): RoomChange => ({
  kind,
  ...(kind === "thermostat" ? { dryBulb: setting } : { relativeHumidity: setting }),
  ...(kind === "humidistat" && { lowest, highest }),
  volume: fabric.volume ?? undefined,
  airChanges: fabric.airChanges ?? undefined,
  heatLoss: fabric.heatLoss ?? undefined,
});

/** "Thermostat at 16 °C" */
export const changeLabel = (
  context: Context,
  { kind, setting, lowest, highest }: WhatIfChoice,
): string =>
  context.say(`whatIf.labels.${kind}`, {
    setting:
      kind === "widerLimits"
        ? context.points(setting)
        : context.round(setting, settingDimension(kind)),
    ...{ low: context.round(lowest, "temperature"), high: context.round(highest, "temperature") },
  });

/** Which risks fell and which rose. */
function riskChanges({ say }: Context, { eased, raised }: Contrast): (string | false)[] {
  const names = (list: Risk[]): string => list.map((risk) => say(`risks.names.${risk}`)).join(", ");
  return [
    eased.length > 0 && say("whatIf.eased", { risks: names(eased) }),
    raised.length > 0 && say("whatIf.raised", { risks: names(raised) }),
  ];
}

export function statusOfReplay(context: Context, choice: WhatIfChoice, replay: Replay): Status {
  const { say } = context;
  const { before, after, effect } = replay;
  const isJudgement = choice.kind === "widerLimits";
  return {
    concern: isJudgement ? "none" : concerns[effect],
    headline: say("app.about", {
      subject: changeLabel(context, choice),
      message: say(isJudgement ? "whatIf.effects.same" : `whatIf.effects.${effect}`),
    }),
    detail: sentences(
      ...riskChanges(context, replay),
      after.inLimits !== undefined &&
        say("whatIf.inLimits", {
          after: inLimitsText(context, after.inLimits),
          before: inLimitsText(context, before.inLimits),
        }),
      !isJudgement && say("whatIf.softened"),
    ),
  };
}

/** What a change takes: always in degree-hours, and in litres and kWh where they can be told. */
export function loadsText(
  context: Context,
  { kind }: WhatIfChoice,
  { fabric }: Room,
  replay: Replay,
): string {
  const { say } = context;
  const { degreeHours, litres, kilowattHours, withoutOutdoors } = replay;
  const rough = (value: number): number => Number(Math.abs(value).toPrecision(2));
  const way = (value: number): "more" | "less" => (value > 0 ? "more" : "less");
  const heats = kind === "thermostat" || kind === "humidistat";
  const isKnown = kilowattHours !== null && kilowattHours !== 0;
  const assumed = {
    volume: context.round(fabric.volume ?? 0, "volume"),
    changes: context.round(fabric.airChanges ?? 0, "plain"),
  };
  return sentences(
    Math.abs(degreeHours) < 0.5
      ? heats && say("whatIf.heating.same")
      : say(`whatIf.heating.${way(degreeHours)}`, {
          degrees: context.difference(rough(degreeHours), true),
        }),
    isKnown &&
      heats &&
      say(`whatIf.energy.${way(kilowattHours)}`, {
        ...assumed,
        count: rough(kilowattHours),
        loss: context.round(fabric.heatLoss ?? 0, "plain"),
      }),
    isKnown &&
      !heats &&
      say(`whatIf.water.${way(kilowattHours)}`, {
        ...assumed,
        count: rough(kilowattHours),
        amount: context.round(rough(litres ?? 0), "water"),
      }),
    isKnown && say("whatIf.notBills"),
    withoutOutdoors >= 1 &&
      say("whatIf.withoutOutdoors", { share: inLimitsText(context, withoutOutdoors) }),
  );
}

export function statusOfYears(context: Context, comparison: YearOnYear): Status {
  const { say } = context;
  const { before, after, effect, warmerBy, dewPointBy } = comparison;
  const signed = (kelvins: number): string =>
    (kelvins > 0 ? "+" : "") + context.difference(kelvins);
  return {
    concern: concerns[effect],
    headline: say(`helped.effects.${effect}`),
    detail: sentences(
      after.inLimits !== undefined &&
        say("helped.inLimits", {
          after: inLimitsText(context, after.inLimits),
          before: inLimitsText(context, before.inLimits),
        }),
      ...riskChanges(context, comparison),
      warmerBy === null || dewPointBy === null
        ? say("helped.noWeather")
        : say(comparison.weatherDiffered ? "helped.otherWeather" : "helped.likeWeather", {
            temperature: signed(warmerBy),
            dewPoint: signed(dewPointBy),
          }),
    ),
  };
}

/** The time in limits and the four risks, side by side. */
export function contrastTable(
  context: Context,
  { before, after }: Contrast,
  headings: [string, string],
): TemplateResult {
  const { say } = context;
  const rows = [
    [say("rooms.columns.inLimits"), outlookText(context, before), outlookText(context, after)],
    ...before.ratings.map((rating, i) => [
      say(`risks.names.${rating.risk}`),
      riskChip(context, rating),
      riskChip(context, after.ratings[i] ?? rating),
    ]),
  ];
  return html`
    <div class="contrast">${table(headings.join(", "), ["", ...headings], rows)}</div>
  `;
}
