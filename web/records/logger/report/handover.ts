import type { TemplateResult } from "lit";
import { html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { define, Part } from "../../../base/define.js";
import { hint } from "../../../controls/hint.js";
import { entryField, textField } from "../../../controls/inputs.js";
import type { Action } from "../../../controls/layout.js";
import { actionButton, card } from "../../../controls/layout.js";
import { verdict } from "../../../controls/status.js";
import { commentForLender } from "../../../storage/commands/comments.js";
import { adjustLogger } from "../../../storage/commands/loggers.js";
import { type Comment, CommentDrafts } from "../../comments.js";
import type { RecordView } from "../../room/record-view.js";
import type { Contents } from "./document.js";
import { lenderDocument } from "./document.js";
import { documentWidth, printDocument, saveDocument } from "./paper.js";
import { extentText, statusOfRecord } from "./verdict.js";

/** The form from which a room's report for a lender is printed or saved. */
export class Handover extends Part {
  @property({ attribute: false }) view!: RecordView;
  @state() private ownTitle: string | undefined;
  private readonly comments = new CommentDrafts();

  private get documentTitle(): string {
    return this.ownTitle ?? this.view.context.say("logger.document.title");
  }

  private get comment(): Comment {
    const { id, lenderComment } = this.view.room;
    return { key: id, stored: lenderComment, command: (rewrite) => commentForLender(id, rewrite) };
  }

  /** Of this room alone, and by the choices of this moment, whatever the screen still shows. */
  private async withDocument(use: (contents: Contents) => void): Promise<void> {
    const { context, sensor, subject, viewing } = this.view;
    const { logs } = context.desk;
    const heading = {
      title: this.documentTitle.slice(0, 100),
      comment: this.comments.textOf(this.comment),
    };
    const analysis = await logs.once("analyse", subject);
    const figures = await logs.once("draw", { subject, others: [], width: documentWidth });
    if (analysis && figures)
      use({ ...heading, sensor, period: viewing.period, statistics: analysis.statistics, figures });
  }

  protected override render(): TemplateResult {
    const { context, sensor, analysis, viewing } = this.view;
    const { say, state, desk } = context;
    const action = (label: string, use: (contents: Contents) => void): Action => ({
      label,
      run: () => this.withDocument(use),
      isDisabled: !analysis,
    });
    const print = action(say("logger.print"), (contents) =>
      printDocument(context, lenderDocument(context, contents)),
    );
    const save = action(say("logger.document.save"), (contents) =>
      saveDocument(context, lenderDocument(context, contents)),
    );
    const setModel = (model: string): unknown =>
      desk.journal.run(adjustLogger(sensor.id, () => ({ model: model.slice(0, 150) })));
    const form = html`
      ${analysis ? verdict(say, statusOfRecord(context, analysis.statistics)) : nothing}
      ${hint(analysis && extentText(context, analysis.statistics, viewing.period))}
      <div class="fields level roomy">
        ${textField(say("logger.document.titleField"), this.documentTitle, (ownTitle) =>
          Object.assign(this, { ownTitle }),
        )}
        ${textField(say("logger.document.institution"), state.institution, (institution) =>
          context.commit({ institution: institution.slice(0, 150) }),
        )}
        ${entryField(say("logger.document.loggerField"), sensor.model, setModel)}
      </div>
      ${this.comments.field(context, say("logger.document.commentField"), this.comment)}
      <div class="buttons">${actionButton(print, "primary")} ${actionButton(save)}</div>
    `;
    return card(form, { title: say("logger.document.make"), kind: "handover" });
  }
}

define("wetbulb-handover", Handover);
