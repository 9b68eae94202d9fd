import { html, type TemplateResult } from "lit";
import { dotted } from "../../base/words.js";
import { assumptions } from "../../common/assumptions.js";
import { hint } from "../../controls/sections.js";
import { table } from "../../controls/table.js";
import type { Context } from "../../state/context.js";
import { wallClock } from "../notebook/entry.js";
import type { Entry, Walk } from "../notebook/format.js";
import { judged } from "../notebook/places.js";
import { placeId, placeName } from "../notebook/store.js";
import { shareTable } from "../readings/csv.js";
import { asRead, entryTime, verdictOf } from "../readings/words.js";
import { entriesOn } from "./walks.js";

function cellsOf(context: Context, entry: Entry): unknown[] {
  const then = judged(context, entry);
  const { air } = then;
  const verdict = verdictOf(then);
  const time = new Date(wallClock(entry.time)).toLocaleTimeString(context.locale, {
    timeZone: "UTC",
    timeStyle: "short",
  });
  return [
    html`
      <strong>${placeName(context.wb, entry.place)}</strong>
      <span class="hint">
        ${time}
        <span class="on-sheet">${` · ${asRead(context, entry)}`}</span>
      </span>
      ${entry.note}
    `,
    air && context.show(air.dryBulb, "temperature"),
    air && then.showHumidity(air),
    html`
      <span class=${verdict?.isOutside ? "outside" : ""}>${verdict?.text}</span>
    `,
  ];
}

/** One walk as a table, in the order of its places. Those without a reading are there too. */
function walkTable(context: Context, walk: Walk, entries: Entry[]): TemplateResult {
  const { say } = context;
  const places = new Map(
    [...walk.places, ...entries.map(({ place }) => place)].map((place) => [placeId(place), place]),
  );
  const rows = [...places].flatMap(([id, place]) => {
    const read = entries.filter((entry) => placeId(entry.place) === id);
    return read.length > 0
      ? read.map((entry) => cellsOf(context, entry))
      : [
          [
            html`
              <strong>${place}</strong>
              <span class="hint">${say("round.notRead")}</span>
            `,
            "–",
            "–",
            "",
          ],
        ];
  });
  const headings = [
    say("notebook.place"),
    say("round.temperature"),
    say("round.humidity"),
    say("notebook.verdict"),
  ];
  const hasVerdicts = entries.some((entry) => verdictOf(judged(context, entry)));
  const columns = hasVerdicts ? headings.length : headings.length - 1;
  const assumed = new Set(entries.map((entry) => assumptions(judged(context, entry))));
  return html`
    <div class="round-table">
      <h2>${dotted(walk.name, entryTime(context, walk))}</h2>
      ${table(
        walk.name,
        headings.slice(0, columns),
        rows.map((row) => row.slice(0, columns)),
      )}
      ${[...assumed].map(hint)}
    </div>
  `;
}

export function roundPanel(context: Context, walk: Walk): TemplateResult {
  const { say, wb } = context;
  const entries = entriesOn(wb, walk);
  return html`
    ${walkTable(context, walk, entries)}
    <div class="buttons">
      <button @click=${() => context.print(walkTable(context, walk, entries))}>
        ${say("round.print")}
      </button>
      <button
        @click=${() => shareTable(context, entries, `${walk.name} ${walk.time.slice(0, 10)}`)}
      >
        ${say("round.share")}
      </button>
    </div>
  `;
}
