import { html, noChange, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Preset, Showcase, Upkeep, WetbulbError } from "../../wasm/api/index.js";
import { sentences } from "../base/words.js";
import { openRecords } from "../common/open-record.js";
import { figure } from "../controls/figure.js";
import { hint } from "../controls/hint.js";
import { menu, messageFor, numberField, stateField } from "../controls/inputs.js";
import { facts } from "../controls/table.js";
import { whileOpen } from "../controls/while-open.js";
import type { Context } from "../state/context.js";
import { attempt } from "../state/reading.js";
import { answerView, roughly } from "./answer.js";
import { overWater } from "./mould-words.js";

/** Each field of the form, and the core's name for it. */
const fields = {
  caseVolume: "volume",
  caseHumidity: "caseHumidity",
  caseDrift: "drift",
  caseDays: "days",
} as const;

function presetMenu(
  { say, state, set }: Context,
  key: "caseLeakage" | "gelCapacity",
  presets: readonly Preset[],
): TemplateResult {
  const choices = presets.map(({ value, name }) => [String(value), name] as const);
  const isPreset = presets.some(({ value }) => value === state[key]);
  return html`
    <div class="wide">
      ${menu(
        say(`plan.showcase.presets.${key}`),
        isPreset ? choices : [...choices, [String(state[key]), say("plan.showcase.typed")]],
        String(state[key]),
        (value) => set({ [key]: Number(value) }),
      )}
    </div>
  `;
}

/** The numbers behind the two menus, for those who have measured them. */
function ownFigures(context: Context, error: WetbulbError | undefined): TemplateResult {
  const { say, state, tables } = context;
  const isTyped =
    !tables.leakages.some(({ value }) => value === state.caseLeakage) ||
    !tables.buffers.some(({ value }) => value === state.gelCapacity);
  const field = (key: "caseLeakage" | "gelCapacity", name: string): TemplateResult =>
    stateField(context, key, say(`plan.showcase.fields.${key}`), messageFor(error, name));
  return html`
    <details class="wide" .open=${isTyped || noChange}>
      <summary>${say("plan.showcase.ownFigures")}</summary>
      ${field("caseLeakage", "airChangesPerDay")} ${field("gelCapacity", "bufferCapacity")}
    </details>
  `;
}

function formOf(
  context: Context,
  roomHumidity: number,
  error: WetbulbError | undefined,
): TemplateResult {
  const { say, state, tables, set } = context;
  return html`
    ${(Object.keys(fields) as (keyof typeof fields)[]).map((key) =>
      stateField(context, key, say(`plan.showcase.fields.${key}`), messageFor(error, fields[key])),
    )}
    ${numberField(
      context,
      say("plan.showcase.fields.caseRoom", {
        humidity: context.round(Math.round(roomHumidity || 0), "percent"),
      }),
      "percent",
      state.caseRoom,
      (caseRoom) => set({ caseRoom }),
      messageFor(error, "roomHumidity"),
      { optional: true },
    )}
    ${numberField(
      context,
      say("plan.showcase.fields.gelMass"),
      "mass",
      state.gelMass,
      (gelMass) => set({ gelMass }),
      messageFor(error, "bufferMass"),
      { optional: true },
    )}
    ${presetMenu(context, "caseLeakage", tables.leakages)}
    ${presetMenu(context, "gelCapacity", tables.buffers)} ${ownFigures(context, error)}
  `;
}

function inRecord(context: Context, showcase: Showcase, { caseHumidity }: Upkeep): unknown {
  const { say, wb, units } = context;
  const record = openRecords.get(context.calculator);
  if (!record) return hint(say("plan.showcase.noRecord"));
  const body = (): unknown => {
    const spec = { ...record.spec, units, limits: undefined };
    const { value } = attempt(() => [
      wb.analyse(wb.seriesInCase(record.series, showcase, caseHumidity, spec)),
      wb.analyse(record.series, spec),
    ]);
    const [inside, room] = value ?? [];
    if (!inside || !room) return hint(say("plan.showcase.noHumidity"));
    const [caseRange = "", roomRange = ""] = [inside, room].map(
      ({ relativeHumidity: { minimum, maximum } }) =>
        say("plan.limits.between", {
          low: context.show(minimum ?? 0, "percent"),
          high: context.show(maximum ?? 0, "percent"),
        }),
    );
    const sensors = [inside, room].map(({ traces: { dryBulb, relativeHumidity } }, i) => ({
      name: i === 0 ? say("plan.showcase.case") : record.name,
      dryBulb,
      relativeHumidity,
    }));
    return html`
      <p>${say("plan.showcase.wouldHave", { inside: caseRange, room: roomRange })}</p>
      ${figure(
        context,
        "plan.showcase.case",
        ({ width }) => wb.drawOverlay(sensors, { units }, width).humidityFigure,
      )}
    `;
  };
  return html`
    <details open>
      <summary>${say("plan.showcase.inRecord", { name: record.name })}</summary>
      ${whileOpen(() =>
        guard([record.series, JSON.stringify([showcase, caseHumidity, record.spec, units])], body),
      )}
    </details>
  `;
}

export function showcase(context: Context): TemplateResult {
  const { say, wb, state, pair, units } = context;
  const room = attempt(() => overWater(context, pair)).value;
  const empty = {
    volume: state.caseVolume,
    airChangesPerDay: state.caseLeakage,
    bufferCapacity: state.gelCapacity,
    dryBulb: room?.dryBulb ?? Number.NaN,
  };
  const roomHumidity = room?.relativeHumidity ?? Number.NaN;
  const upkeep = {
    roomHumidity: Number.isNaN(state.caseRoom) ? roomHumidity : state.caseRoom,
    caseHumidity: state.caseHumidity,
    drift: state.caseDrift,
    days: state.caseDays,
  };
  const hasOwnGel = !Number.isNaN(state.gelMass);
  const { value, error } = attempt(() => {
    const { massNeeded } = wb.silicaGel(empty, upkeep, units);
    const filled = { ...empty, bufferMass: hasOwnGel ? state.gelMass : massNeeded };
    return { filled, ...wb.silicaGel(filled, upkeep, units), ...wb.showcase(filled, units) };
  });
  const form = formOf(context, roomHumidity, error);
  if (!value)
    return answerView(context, {
      form,
      details: room && error.field === "dryBulb" ? hint(error.message) : nothing,
    });

  const { filled, massNeeded, daysToService, halfTime } = value;
  const mass = (kilograms: number): string =>
    context.show(kilograms, kilograms < 1 ? "smallMass" : "mass");
  const [target, roomText] = [upkeep.caseHumidity, Math.round(upkeep.roomHumidity)].map(
    (humidity) => context.round(humidity, "percent"),
  ) as [string, string];
  const amount = mass(filled.bufferMass);
  const more = sentences(
    say("plan.showcase.holds", {
      drift: context.points(upkeep.drift),
      target,
      count: upkeep.days,
      room: roomText,
    }),
    Number.isNaN(state.caseRoom) && say("plan.showcase.onlyToday"),
    daysToService === null
      ? say("plan.showcase.roomIsClose")
      : hasOwnGel &&
          say("plan.showcase.recondition", { mass: amount, count: roughly(daysToService) }),
  );
  const days = (count: number): string => say("plan.mould.days.about", { count: roughly(count) });
  const details = facts([
    [say("plan.showcase.halfTime", { mass: amount }), days(halfTime)],
    ...(daysToService === null
      ? []
      : [[say("plan.showcase.service", { mass: amount }), days(daysToService)] as const]),
  ]);
  const picture = [
    figure(context, "plan.showcase.figure", (size) => wb.driftFigure(filled, upkeep, size, units)),
    inRecord(context, filled, upkeep),
  ];
  return answerView(context, {
    form,
    outcome: { lead: say("plan.showcase.use", { mass: mass(massNeeded) }), more },
    details,
    caveats: [say("plan.showcase.method"), say("plan.showcase.presetSources")],
    picture,
  });
}
