// The first screen of Rooms.

import { html, nothing, type TemplateResult } from "lit";
import { dotted } from "../../base/words.js";
import { wallClockNow } from "../../common/ago.js";
import { keptLimitsForm } from "../../common/kept-limits.js";
import { dropdown } from "../../controls/dropdown.js";
import { chooseFiles, entryField, fileInput, menu } from "../../controls/inputs.js";
import { type Action, actionButton, notice, toolbar } from "../../controls/layout.js";
import type { State } from "../../state/state.js";
import { addExample } from "../../storage/commands/loggers.js";
import { readingsIn, rounds } from "../../storage/queries.js";
import { store } from "../../storage/store.js";
import type { RoomsContext } from "../context.js";
import { limitsName } from "../judging.js";
import { exampleNotice, safety, storeFaults, unfinishedWork, unkeptNotice } from "./notices.js";
import type { SortColumn } from "./order.js";
import { columnName, sortColumns } from "./order.js";
import { roomsList } from "./rooms-list.js";
import { yearMenu } from "./year-menu.js";

function showExample({ wb, units, desk }: RoomsContext): void {
  desk.journal.run(addExample(wb.exampleMuseum(wallClockNow(), units), store.status === "read"));
}

/** A round that is the only one starts at once. */
function roundAction(context: RoomsContext): Action {
  const { say, records, desk, go } = context;
  const open = records.walks.get(records.walking.get("now")?.walk ?? "");
  const [only, another] = rounds(records);
  const toRound = (): void => go({ shelf: "walk" });
  if (open) return { label: say("round.goOn", { name: open.name }), run: toRound };
  if (!only || another || desk.walker.unsaved.length > 0)
    return { label: say("round.walk"), run: toRound };
  return {
    label: say("round.start", { name: only.name }),
    run: () => desk.walker.start(context, only.name),
  };
}

function choices(context: RoomsContext): TemplateResult {
  const { say, state, desk } = context;
  const chooseOrder = (column: string): void => {
    desk.standings.order = { column: column as SortColumn, isReversed: false };
    desk.redraw();
  };
  return html`
    <div class="fields">
      ${keptLimitsForm(context, state, (limits) => context.commit(limits as Partial<State>))}
      <div class="wide">${yearMenu(context)}</div>
      <div class="wide">
        ${menu(
          say("rooms.order"),
          sortColumns.map((column) => [column, columnName(context, column)]),
          desk.standings.order.column,
          chooseOrder,
        )}
      </div>
      <div class="wide">
        ${entryField(say("logger.document.institution"), state.institution, (name) =>
          context.commit({ institution: name.slice(0, 150) }),
        )}
      </div>
    </div>
  `;
}

const reviewAction = ({ say, go }: RoomsContext): Action => ({
  label: say("review.title"),
  run: () => go({ shelf: "review" }),
});

function moreActions(context: RoomsContext): TemplateResult[] {
  const { say, records, desk, go } = context;
  const isDisabled = records.readings.size === 0;
  return [
    reviewAction(context),
    { label: say("publish.title"), run: () => go({ shelf: "publish" }) },
    { label: say("round.all"), run: () => go({ shelf: "walk" }) },
    { label: say("readings.all"), run: () => go({ shelf: "readings" }), isDisabled },
    { label: say("keeping.backUp"), run: () => desk.keeper.backUp(context) },
    { label: say("restore.open"), run: chooseFiles },
  ].map((action) => actionButton(action));
}

function actions(context: RoomsContext): TemplateResult {
  const { say, state, go, desk } = context;
  const limits = state.limits ? limitsName(context, state) : say("rooms.chooseLimits");
  return html`
    <div class="judged-by">
      ${dropdown(dotted(limits, desk.standings.year?.toString()), () => choices(context))}
    </div>
    ${actionButton(roundAction(context), "primary")}
    ${actionButton({ label: say("files.title"), run: () => go({ shelf: "logger" }) })}
    ${context.records.loggers.size > 0 ? actionButton(reviewAction(context), "when-wide") : nothing}
    ${dropdown(say("rooms.more"), () => moreActions(context))}
  `;
}

function invitation(context: RoomsContext): TemplateResult {
  const { say, go, records } = context;
  const way = ({ label, run }: Action, about: string): TemplateResult => html`
    <li class="way opens">
      <div>
        <button @click=${run}>${label}</button>
        <p class="hint">${about}</p>
      </div>
    </li>
  `;
  return html`
    ${toolbar(nothing, say("rooms.empty.title"))}
    <p class="lead">${say("rooms.empty.lead")}</p>
    <ul class="ways">
      ${way(roundAction(context), say("rooms.empty.round"))}
      ${way(
        { label: say("rooms.empty.addFiles"), run: () => go({ shelf: "logger" }) },
        say("rooms.empty.files"),
      )}
      ${way(
        { label: say("example.show"), run: () => showExample(context) },
        say("rooms.empty.example"),
      )}
    </ul>
    <div class="buttons">
      <button class="quiet" @click=${chooseFiles}>${say("restore.open")}</button>
      ${
        records.checks.size + records.limits.size + records.unreadable.size > 0
          ? actionButton(
              { label: say("keeping.backUp"), run: () => context.desk.keeper.backUp(context) },
              "quiet",
            )
          : nothing
      }
    </div>
  `;
}

export function listScreen(context: RoomsContext): TemplateResult {
  const { say, records, state, go } = context;
  const count = readingsIn(records, "").length;
  const isEmpty = records.rooms.size === 0 && records.readings.size === 0;
  const notices = [storeFaults(context), unfinishedWork(context)];
  const full = (): TemplateResult => html`
    ${toolbar(actions(context), state.institution || say("app.views.records"))} ${notices}
    ${exampleNotice(context)} ${unkeptNotice(context)}
    ${records.rooms.size > 0 ? roomsList(context) : nothing}
    ${
      count > 0
        ? notice(say("readings.withoutRoom", { count }), {
            label: say("readings.all"),
            run: () => go({ shelf: "readings" }),
          })
        : nothing
    }
    ${safety(context)}
  `;
  return html`
    <div class="rooms-list" data-files>
      ${isEmpty ? [notices, invitation(context)] : full()} ${fileInput(context.take)}
    </div>
  `;
}
