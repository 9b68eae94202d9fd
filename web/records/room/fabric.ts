import type { TemplateResult } from "lit";
import { html } from "lit";
import { property, state } from "lit/decorators.js";
import { define, Part } from "../../base/define.js";
import { messageFor, numberField } from "../../controls/inputs.js";
import { attempt } from "../../state/reading.js";
import { setUpRoom } from "../../storage/commands/rooms.js";
import type { Room } from "../../storage/records.js";
import type { RoomsContext } from "../context.js";

type Key = keyof Room["fabric"];

const dimensions = { volume: "volume", airChanges: "plain", heatLoss: "plain" } as const;

/** What turns a what-if's degree-hours into litres and kWh. */
export class Fabric extends Part {
  @property({ attribute: false }) context!: RoomsContext;
  @property({ attribute: false }) room!: Room;
  /** Numbers that are typed and not yet stored. */
  @state() private typed: Partial<Record<Key, number | undefined>> = {};

  private faultWith(key: Key, value: number): string {
    const { wb, units } = this.context;
    const none = new Float64Array();
    const series = { name: "", time: none, dryBulb: none, relativeHumidity: none };
    if (Number.isNaN(value)) return "";
    return messageFor(
      attempt(() => wb.whatIf(series, { kind: "thermostat", dryBulb: 20, [key]: value }, { units }))
        .error,
      key,
    );
  }

  private renderField(key: Key): TemplateResult {
    const { context, room } = this;
    const type = (value: number | undefined): void => {
      this.typed = { ...this.typed, [key]: value };
    };
    const keep = async (value: number): Promise<void> => {
      if (this.faultWith(key, value)) return;
      const command = setUpRoom(room.id, ({ fabric }) => ({
        fabric: { ...fabric, [key]: Number.isNaN(value) ? null : value },
      }));
      if ((await context.desk.journal.run(command)) && Object.is(this.typed[key], value))
        type(undefined);
    };
    const value = this.typed[key] ?? room.fabric[key] ?? Number.NaN;
    return numberField(
      context,
      context.say(`whatIf.fabric.${key}`),
      dimensions[key],
      value,
      type,
      this.faultWith(key, value),
      { optional: true, onCommit: keep },
    );
  }

  protected override render(): TemplateResult {
    return html`
      <h3>${this.context.say("whatIf.fabric.title")}</h3>
      <div class="fields level">
        ${(Object.keys(dimensions) as Key[]).map((key) => this.renderField(key))}
      </div>
    `;
  }
}

define("wetbulb-fabric", Fabric);
