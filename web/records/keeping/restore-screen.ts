// Before a restore: what it adds, what differs and what was deleted here.

import { html, nothing, type TemplateResult } from "lit";
import { dotted } from "../../base/words.js";
import { hint } from "../../controls/hint.js";
import { checkbox, warningList } from "../../controls/inputs.js";
import { actionButton, card } from "../../controls/layout.js";
import { facts } from "../../controls/table.js";
import { whileOpen } from "../../controls/while-open.js";
import { type Plan, planRestore } from "../../storage/backup/plan.js";
import { grouped, roomName } from "../../storage/queries.js";
import type { Records } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";
import { pageHead } from "../parts.js";
import { timeOf } from "../readings/words.js";
import { inWords, type RoomNames } from "./describe.js";
import type { Offer } from "./keeper.js";
import { settingsDifferences } from "./settings.js";

/** One thing to say yes or no to. Its words are worked out only if it is shown. */
interface Asked {
  key: string;
  isAccepted: boolean;
  words(): { title: string; here?: string; saved: string };
}

const mostInView = 10;
const plans = new WeakMap<Offer, { records: Records; plan: Plan }>();

function planFor(records: Records, offer: Offer): Plan {
  const known = plans.get(offer);
  const plan =
    known?.records === records ? known.plan : planRestore(records, offer.backup.incoming);
  plans.set(offer, { records, plan });
  return plan;
}

function recordQuestions(
  context: RoomsContext,
  offer: Offer,
  { incoming, questions }: Plan,
): Record<"differing" | "deleted", Asked[]> {
  const { say, records } = context;
  const nameHere: RoomNames = (id) => roomName(records, records.loggers.get(id)?.room ?? id);
  const nameThere: RoomNames = (id) => {
    const room = incoming.loggers.find((logger) => logger.id === id)?.room ?? id;
    return incoming.rooms.find((each) => each.id === room)?.name ?? nameHere(room);
  };
  const asked = questions.map(({ table, question, here, saved, isLater }) => ({
    key: question,
    isDeleted: !here,
    isAccepted: offer.answers.get(question) ?? isLater,
    words: () => ({
      title: say(`restore.kinds.${table}`),
      here: here && inWords(context, table, here, nameHere),
      saved: inWords(context, table, saved, nameThere),
    }),
  }));
  return {
    differing: asked.filter(({ isDeleted }) => !isDeleted),
    deleted: asked.filter(({ isDeleted }) => isDeleted),
  };
}

function section(
  { say, desk }: RoomsContext,
  offer: Offer,
  name: "differing" | "deleted",
  asked: Asked[],
): unknown {
  if (asked.length === 0) return nothing;
  const answer = (questions: Asked[], isAccepted: boolean): void => {
    for (const { key } of questions) offer.answers.set(key, isAccepted);
    desk.redraw();
  };
  const line = (question: Asked): TemplateResult => {
    const { title, here, saved } = question.words();
    const label = html`
      <span>
        <strong>${title}</strong>
        ${
          here === undefined
            ? nothing
            : html`
                <small>${say("restore.here", { what: here })}</small>
              `
        }
        <small>${say("restore.inBackup", { what: saved })}</small>
      </span>
    `;
    return html`
      <li>${checkbox(label, question.isAccepted, (isTicked) => answer([question], isTicked))}</li>
    `;
  };
  const rest = asked.slice(mostInView);
  const isAll = asked.every(({ isAccepted }) => isAccepted);
  return html`
    <h2>${say(`restore.${name}.title`)}</h2>
    ${hint(say(`restore.${name}.hint`))}
    ${
      asked.length > 2
        ? checkbox(say("restore.all"), isAll, (isTicked) => answer(asked, isTicked))
        : nothing
    }
    <ul class="questions">
      ${asked.slice(0, mostInView).map(line)}
    </ul>
    ${
      rest.length > 0
        ? html`
            <details>
              <summary>${say("restore.more", { count: rest.length })}</summary>
              ${whileOpen(
                () => html`
                  <ul class="questions">
                    ${rest.map(line)}
                  </ul>
                `,
              )}
            </details>
          `
        : nothing
    }
  `;
}

function additions(context: RoomsContext, { steps }: Plan): TemplateResult {
  const { say } = context;
  const added = [
    ...grouped(
      steps.filter(({ question }) => !question),
      ({ table }) => table,
    ).values(),
  ];
  const rows = added.flatMap((ofTable) =>
    ofTable
      .slice(0, 1)
      .map(
        ({ table }) =>
          [say(`restore.counts.${table}`), ofTable.length.toLocaleString(context.locale)] as const,
      ),
  );
  return html`
    <h2>${say("restore.adds")}</h2>
    ${rows.length > 0 ? facts(rows) : hint(say("restore.nothingNew"))}
  `;
}

export function restoreScreen(context: RoomsContext, offer: Offer): TemplateResult {
  const { say, records, desk } = context;
  const { keeper } = desk;
  const { backup, fileName, answers } = offer;
  const plan = planFor(records, offer);
  const { differing, deleted } = recordQuestions(context, offer, plan);
  const settings = settingsDifferences(context, backup.settings).map(
    ({ group, here, saved, patch, isUnsetHere }) => ({
      key: group,
      patch,
      isAccepted: answers.get(group) ?? isUnsetHere,
      words: () => ({ title: say(`restore.settings.${group}`), here, saved }),
    }),
  );
  const restore = (): unknown => {
    const accepted = [...differing, ...deleted]
      .filter(({ isAccepted }) => isAccepted)
      .map(({ key }) => key);
    const patches = settings.filter(({ isAccepted }) => isAccepted).map(({ patch }) => patch);
    return keeper.restore(context, offer, new Set(accepted), Object.assign({}, ...patches));
  };
  const isDated = Number.isFinite(Date.parse(backup.saved));
  const isBusy = keeper.work !== undefined;
  return html`
    <div class="restore">
      ${pageHead(context, say("restore.open"))}
      ${card(html`
        <p>
          <strong>${dotted(fileName, isDated && timeOf(context, { time: backup.saved }))}</strong>
        </p>
        ${warningList([...keeper.messages, ...backup.lacks].map((message) => ({ message })))}
        ${additions(context, plan)}
        ${section(context, offer, "differing", [...settings, ...differing])}
        ${section(context, offer, "deleted", deleted)}
        <div class="action-bar">
          ${actionButton({
            label: say("readings.cancel"),
            run: () => keeper.close(context, offer),
            isDisabled: isBusy,
          })}
          ${actionButton(
            { label: say("restore.confirm"), run: restore, isDisabled: isBusy },
            "primary",
          )}
        </div>
      `)}
    </div>
  `;
}
