import { html, nothing, type TemplateResult } from "lit";
import type { Alternative } from "../../wasm/api/index.js";
import { dotted } from "../base/words.js";
import { airFields } from "../common/air-fields.js";
import { givenTexts } from "../common/air-text.js";
import type { Draw } from "../controls/figure.js";
import { figure } from "../controls/figure.js";
import { hint } from "../controls/hint.js";
import type { Untitled } from "../controls/stage.js";
import { veil } from "../controls/stage.js";
import { table } from "../controls/table.js";
import type { Context } from "../state/context.js";

function sideBySide(
  context: Context,
  title: string,
  alternatives: Alternative[],
  isHidden: boolean,
): TemplateResult {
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
      if (isHidden) return "?";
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
  body(isHidden: boolean): unknown;
}

function exhibitsOf(context: Context): Exhibit[] {
  const { say, wb, air, pair, site, options, units } = context;
  const reading = { ...pair, ...site };
  const all = air && wb.compare(reading, options);
  const tables = (["methods", "instruments"] as const).flatMap((name) =>
    all
      ? [
          {
            name,
            body: (isHidden: boolean) =>
              sideBySide(context, say(`learn.compare.${name}Title`), all[name], isHidden),
          },
        ]
      : [],
  );
  const drawn = (name: "water" | "ice" | "altitude", draw: Draw): Exhibit => ({
    name,
    body: (isHidden) => (isHidden ? veil : figure(context, `learn.compare.${name}Figure`, draw)),
  });
  return [
    ...tables,
    drawn("water", (size) => wb.curvesFigure({ ...size, units })),
    drawn("ice", (size) => wb.curvesFigure({ ...size, units, over: "ice" })),
    drawn("altitude", (size) => wb.seaLevelFigure({ ...size, ...options, reading })),
  ];
}

export function compare(context: Context): TemplateResult {
  const { say } = context;
  const exhibits = exhibitsOf(context).map(
    ({ name, body }) => html`
      <div>
        <h3>${say(`learn.compare.${name}Title`)}</h3>
        ${body(false)}
        <p class="prose">${say(`learn.compare.${name}`)}</p>
      </div>
    `,
  );
  return html`
    ${airFields(context)}
    <div class="exhibits">${exhibits}</div>
  `;
}

export function compareShow(context: Context): Untitled {
  const { say } = context;
  const slides = exhibitsOf(context).map(({ name, body }) => ({
    title: dotted(
      say(`learn.compare.${name}Title`),
      ...(name === "water" || name === "ice" ? [] : givenTexts(context)),
    ),
    body: (isHidden: boolean) => html`
      ${body(isHidden)}
      <p class="prose">${isHidden ? "" : say(`learn.compare.${name}`)}</p>
    `,
  }));
  return { slides };
}
