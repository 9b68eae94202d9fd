// The four risks in words.

import type { TemplateResult } from "lit";
import { html } from "lit";
import type { Outlook, Rating, Risk, Risks } from "../../../../wasm/api/index.js";
import { sentences } from "../../../base/words.js";
import { chip } from "../../../controls/status.js";
import type { Context } from "../../../state/context.js";
import type { Statistics } from "../service.js";
import { duration } from "./verdict.js";

export const risks = ["mould", "cracking", "ageing", "corrosion"] as const satisfies Risk[];

export const levelText = ({ say }: Context, { risk, level }: Rating): string =>
  level === "unrated" ? say("risks.unrated") : say(`risks.levels.${risk}.${level}`);

export const riskChip = (context: Context, rating: Rating): TemplateResult =>
  chip({ concern: rating.concern, headline: levelText(context, rating) });

function mouldText(
  context: Context,
  { germination, humidDays, longestHumidDays }: Risks["mould"],
): string {
  const { say } = context;
  if (humidDays === null) return "";
  const sum = germination ?? 0;
  return sentences(
    sum >= 1 && say("risks.mould.germinated"),
    sum >= 0.1 &&
      sum < 1 &&
      say("risks.mould.partWay", { share: context.round(Math.floor(100 * sum), "percent") }),
    humidDays === 0
      ? say("risks.mould.never")
      : say("risks.mould.humid", {
          all: duration(context, 24 * humidDays),
          longest: duration(context, 24 * (longestHumidDays ?? 0)),
        }),
  );
}

function crackingText(context: Context, figures: Risks["cracking"]): string {
  const { say, monthText } = context;
  const percent = (value: number | null): string => context.show(value ?? 0, "percent");
  const [low, high] = [percent(figures.lowestMoisture), percent(figures.highestMoisture)];
  if (!figures.isTooDry && !figures.isTooDamp)
    return say("risks.cracking.moved", { low, high, movement: percent(figures.movement) });
  return sentences(
    figures.isTooDry &&
      say("risks.cracking.dry", { moisture: low, month: monthText(figures.lowestAt ?? 0) }),
    figures.isTooDamp &&
      say("risks.cracking.damp", { moisture: high, month: monthText(figures.highestAt ?? 0) }),
  );
}

/** The figure behind a rating. */
function riskSentence(context: Context, figures: Risks, { risk, level }: Rating): string {
  const { say } = context;
  if (risk === "mould") return mouldText(context, figures.mould);
  if (level === "unrated") return "";
  if (risk === "cracking") return crackingText(context, figures.cracking);
  if (risk === "ageing")
    return say("risks.ageing.years", { count: Math.floor(figures.ageing.preservationIndex ?? 0) });
  return say("risks.corrosion.moisture", {
    moisture: context.show(figures.corrosion.highestMoisture ?? 0, "percent"),
    month: context.monthText(figures.corrosion.highestAt ?? 0),
  });
}

/** What a rating takes, whose thresholds they are, and which ratings do not count here. */
export const riskGrounds = ({ say }: Context, ratings: Rating[]): string =>
  sentences(
    ratings.some(({ level }) => level === "unrated") && say("risks.needs"),
    ratings.some(({ level }) => level !== "unrated") && say("risks.thresholds"),
    ratings.some(({ level, concern }) => level !== "unrated" && concern === "none") &&
      say("risks.notHeld"),
  );

export function riskItems(
  context: Context,
  { risks: figures, ratings }: Statistics,
): TemplateResult {
  const item = (rating: Rating): TemplateResult => html`
    <li>
      <span>${context.say(`risks.names.${rating.risk}`)}</span>
      ${riskChip(context, rating)}
      <small>${riskSentence(context, figures, rating)}</small>
    </li>
  `;
  return html`
    <ul class="risks">
      ${ratings.map(item)}
    </ul>
  `;
}

/** Rounded down, so that a lapse never reads as 100 %. */
export const inLimitsText = (context: Context, percent: number | undefined): string =>
  percent === undefined ? "–" : context.round(Math.floor(percent + 1e-9), "percent");

export const outlookText = (context: Context, { inLimits, isPartlyJudged }: Outlook): string =>
  isPartlyJudged && inLimits !== undefined
    ? context.say("risks.partlyJudged", { share: inLimitsText(context, inLimits) })
    : inLimitsText(context, inLimits);
