import { html, nothing, type TemplateResult } from "lit";
import type { Alternative } from "../../wasm/api/index.js";
import { startingAir } from "../common/assumptions.js";
import { figure } from "../controls/figure.js";
import { hint } from "../controls/sections.js";
import type { Untitled } from "../controls/stage.js";
import { table } from "../controls/table.js";
import type { Context } from "../state/context.js";

function sideBySide(context: Context, title: string, alternatives: Alternative[]): TemplateResult {
  const { say } = context;
  const columns = [
    ["relativeHumidity", "percent"],
    ["wetBulb" in context.pair ? "dewPoint" : "wetBulb", "temperature"],
    ["mixingRatio", "massRatio"],
  ] as const;
  const headings = columns.map(([id, dimension]) =>
    say("app.withUnit", {
      name: id === "relativeHumidity" ? say("learn.compare.humidity") : context.nameOf(id),
      unit: context.format(0, dimension).symbol,
    }),
  );
  const rowName = ({ name, air }: Alternative): string => {
    const withPhase = air?.saturationOver === "ice" ? say("learn.compare.overIce", { name }) : name;
    const extrapolated = air?.warnings.some(({ code }) => code === "outside-method-range");
    return extrapolated ? say("learn.compare.extrapolated", { name: withPhase }) : withPhase;
  };
  const rows = alternatives.map((alternative) => [
    rowName(alternative),
    ...columns.map(([id, dimension]) => {
      const value = alternative.air?.[id];
      return typeof value === "number" ? context.format(value, dimension).number : "–";
    }),
  ]);
  const refusals = alternatives
    .filter(({ air }) => !air)
    .map(({ name, refusal }) => hint(say("app.about", { subject: name, message: refusal })));
  return html`
    ${table(title, ["", ...headings], rows)}${context.state.present ? nothing : refusals}
  `;
}

interface Exhibit {
  name: "methods" | "instruments" | "water" | "ice" | "altitude";
  body: unknown;
}

function exhibitsOf(context: Context): Exhibit[] {
  const { say, wb, air, pair, site, options, units } = context;
  const reading = { ...pair, ...site };
  const all = air && wb.compare(reading, options);
  const tables = (["methods", "instruments"] as const).flatMap((name) =>
    all ? [{ name, body: sideBySide(context, say(`learn.compare.${name}Title`), all[name]) }] : [],
  );
  return [
    ...tables,
    {
      name: "water",
      body: figure(context, "learn.compare.waterFigure", (size) =>
        wb.curvesFigure({ ...size, units }),
      ),
    },
    {
      name: "ice",
      body: figure(context, "learn.compare.iceFigure", (size) =>
        wb.curvesFigure({ ...size, units, over: "ice" }),
      ),
    },
    {
      name: "altitude",
      body: figure(context, "learn.compare.altitudeFigure", (size) =>
        wb.seaLevelFigure({ ...size, ...options, reading }),
      ),
    },
  ];
}

export function compare(context: Context): TemplateResult {
  const { say } = context;
  const exhibits = exhibitsOf(context).map(
    ({ name, body }) => html`
      <div>
        <h2>${say(`learn.compare.${name}Title`)}</h2>
        ${body}
        <p class="prose">${say(`learn.compare.${name}`)}</p>
      </div>
    `,
  );
  return html`
    ${startingAir(context)}
    <div class="exhibits">${exhibits}</div>
  `;
}

export function compareShow(context: Context): Untitled {
  const { say } = context;
  const slides = exhibitsOf(context).map(({ name, body }) => ({
    title: say(`learn.compare.${name}Title`),
    body: (isHidden: boolean) => html`
      ${body}
      <p class="prose">${isHidden ? "" : say(`learn.compare.${name}`)}</p>
    `,
  }));
  return { slides };
}
