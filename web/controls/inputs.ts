import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Dimension, Warning, WetbulbError } from "../../wasm/api/index.js";
import type { MeasureContext } from "../state/context.js";
import type { MeasureEnvironment } from "../state/environment.js";
import { type NumberKey, parameters, type State, type TextKey } from "../state/state.js";
import "./number-field.js";

export type Choices = (readonly [value: string, label: string])[];

export const named = (entries: readonly { id: string; name: string }[]): Choices =>
  entries.map(({ id, name }) => [id, name]);
export const nameIn = (entries: readonly { id: string; name: string }[], id: string): string =>
  entries.find((entry) => entry.id === id)?.name ?? id;
export const textOf = (event: Event): string => (event.target as HTMLInputElement).value;

/** The message of `error` if it is about one of `fields`. */
export const messageFor = (error: WetbulbError | undefined, ...fields: string[]): string =>
  error && fields.includes(error.field ?? "") ? error.message : "";

export interface FieldOptions {
  isLabelHidden?: boolean;
  optional?: boolean;
  signed?: boolean;
  /** Told on Enter, or when the field is left. */
  onCommit?: (value: number) => void;
}

export function numberField(
  { environment }: { environment: MeasureEnvironment },
  label: string,
  dimension: Dimension,
  value: number,
  onValue: (value: number) => void,
  error = "",
  {
    isLabelHidden = false,
    optional = false,
    signed = false,
    onCommit = () => {},
  }: FieldOptions = {},
): TemplateResult {
  return html`
    <wetbulb-number
      .environment=${environment}
      .label=${label}
      .dimension=${dimension}
      .value=${value}
      .error=${error}
      .isLabelHidden=${isLabelHidden}
      .optional=${optional}
      .signed=${signed}
      .onValue=${onValue}
      .onCommit=${onCommit}
    ></wetbulb-number>
  `;
}

/** A field for one number of the state. */
export function stateField(
  context: MeasureContext,
  key: NumberKey,
  label: string,
  error = "",
): TemplateResult {
  return numberField(
    context,
    label,
    parameters[key].dimension ?? "plain",
    context.state[key],
    (value) => context.set({ [key]: value }),
    error,
    { onCommit: (value) => context.commit({ [key]: value }) },
  );
}

export function options(choices: Choices, current: string): TemplateResult[] {
  return choices.map(
    ([value, label]) => html`
      <option value=${value} .selected=${live(value === current)}>${label}</option>
    `,
  );
}

export function menu(
  label: string,
  choices: Choices,
  current: string,
  onChoice: (value: string) => void,
): TemplateResult {
  return html`
    <label class="field">
      <span>${label}</span>
      <select aria-label=${label} @change=${(event: Event) => onChoice(textOf(event))}>
        ${options(choices, current)}
      </select>
    </label>
  `;
}

/** A menu of all that one key of the state may be. `nameOf` says what each choice is called. */
export function stateMenu<K extends TextKey>(
  context: MeasureContext,
  key: K,
  label: string,
  nameOf: (choice: State[K]) => string,
  patchFor = (choice: State[K]): Partial<State> => ({ [key]: choice }),
): TemplateResult {
  const values = (parameters[key].choices?.(context.wb) ?? []) as State[K][];
  const choices = values.map((value) => [value, nameOf(value)] as const);
  return menu(label, choices, context.state[key], (value) =>
    context.commit(patchFor(value as State[K])),
  );
}

/** For a button's `pointerdown`: the field keeps the focus, and a phone its keyboard. */
export const keepFocus = (event: Event): void => event.preventDefault();

/** For a button that changes its meaning, or gives way to another, when it is pressed. */
export const isSecondClick = (event: MouseEvent): boolean => event.detail > 1;

export function checkbox(
  label: string | TemplateResult,
  checked: boolean,
  onChange: (checked: boolean) => void,
): TemplateResult {
  return html`
    <label class="check">
      <input
        type="checkbox"
        .checked=${live(checked)}
        @change=${(event: Event) => onChange((event.target as HTMLInputElement).checked)}
      />
      ${label}
    </label>
  `;
}

export function warningList(warnings: readonly Pick<Warning, "message">[]): TemplateResult[] {
  return warnings.map(
    ({ message }) => html`
      <p class="warning">${message}</p>
    `,
  );
}

export function textField(
  label: string,
  value: string,
  onText: (text: string) => void,
  suggestions?: string,
): TemplateResult {
  return html`
    <label class="field">
      <span>${label}</span>
      <input
        list=${suggestions ?? nothing}
        autocomplete="off"
        .value=${live(value)}
        @input=${(event: Event) => onText(textOf(event))}
      />
    </label>
  `;
}

/** A field whose text counts once it is finished: on Enter, or when the focus leaves it. */
export function entryField(
  label: string,
  value: string,
  onText: (text: string) => void,
  type: "text" | "number" | "date" | "datetime-local" = "text",
): TemplateResult {
  return html`
    <label class="field">
      <span>${label}</span>
      <input
        type=${type}
        autocomplete="off"
        .value=${value}
        @change=${(event: Event) => onText(textOf(event).trim())}
      />
    </label>
  `;
}

/** Unseen. It is opened by `chooseFiles`, from anywhere within the same `[data-files]`. */
export function fileInput(onFiles: (files: File[]) => void): TemplateResult {
  const take = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    onFiles([...(input.files ?? [])]);
    // So that choosing the same file again counts as a change.
    input.value = "";
  };
  return html`
    <input type="file" multiple hidden @change=${take} />
  `;
}

export function chooseFiles(event: Event): void {
  const holder = (event.target as Element).closest("[data-files]");
  holder?.querySelector<HTMLInputElement>("input[type=file]")?.click();
}
