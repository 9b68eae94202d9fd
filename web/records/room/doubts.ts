// What casts doubt on a record, each with the tap that settles it.

import { html, nothing } from "lit";
import type { Offsets } from "../../../wasm/api/index.js";
import { sentences } from "../../base/words.js";
import type { Words } from "../../common/journal.js";
import { hint } from "../../controls/hint.js";
import type { Action } from "../../controls/layout.js";
import { actionButton, notice } from "../../controls/layout.js";
import { adjustLogger, exclude } from "../../storage/commands/loggers.js";
import { offsetTexts, suspectText } from "../logger/report/verdict.js";
import type { Statistics } from "../logger/service.js";
import type { RecordView } from "./record-view.js";

const mostListed = 3;

const changed: Words = (say) => say("rooms.loggerChanged");

function suspectsNotice(
  { context, sensor, isBusy }: RecordView,
  { suspects, warnings }: Statistics,
): unknown {
  const { say, desk } = context;
  if (suspects.length === 0) return nothing;
  const periods = suspects.map(({ kind, from, to }) => ({
    from,
    to,
    reason: say(`logger.suspects.${kind}`),
  }));
  const run = (): unknown =>
    desk.journal.run(exclude(sensor, periods), (now) => now("logger.suspects.excluded"));
  const more = suspects.length - mostListed;
  return html`
    <div class="notice suspects">
      <p>
        ${warnings.find(({ code }) => code === "suspect-readings")?.message}
        <small>
          ${sentences(
            ...suspects.slice(0, mostListed).map((suspect) => suspectText(context, suspect)),
            more > 0 && say("files.moreLikeIt", { count: more }),
          )}
        </small>
      </p>
      <div>${actionButton({ label: say("logger.suspects.exclude"), run, isDisabled: isBusy })}</div>
    </div>
  `;
}

export function doubts(view: RecordView, statistics: Statistics): unknown[] {
  const { context, sensor } = view;
  const held = statistics.warnings.find(({ code }) => code === "looks-on-change");
  const hold = {
    label: context.say("logger.report.hold"),
    run: () =>
      context.desk.journal.run(
        adjustLogger(sensor.id, () => ({ sampling: "on-change" })),
        changed,
      ),
  };
  return [suspectsNotice(view, statistics), held ? notice(held.message, hold) : nothing];
}

/** How the logger compares with the readings by hand, and the offsets that would match them. */
export function handCheck(
  { context, sensor, isBusy }: RecordView,
  { handCheck: check }: Statistics,
): unknown {
  if (!check) return nothing;
  const { say, desk } = context;
  const { count, offsets, humidityScatter } = check;
  const difference = offsetTexts(context, {
    dryBulb: check.dryBulbDifference ?? 0,
    relativeHumidity: check.humidityDifference ?? 0,
  });
  const offsetReason = say("logger.hand.reason", { count });
  const use = (found: Required<Offsets>): Action => ({
    label: say("logger.hand.use"),
    isDisabled: isBusy,
    run: () =>
      desk.journal.run(
        adjustLogger(sensor.id, () => ({ offsets: found, offsetReason })),
        changed,
      ),
  });
  return html`
    <h3>${say("logger.hand.title")}</h3>
    ${hint(
      sentences(
        say("logger.hand.difference", { ...difference, count }),
        humidityScatter !== null &&
          say("logger.hand.scatter", { humidity: context.points(humidityScatter) }),
      ),
    )}
    ${offsets ? actionButton(use({ ...sensor.offsets, ...offsets })) : nothing}
  `;
}
