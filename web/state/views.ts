import type { Label } from "../base/words.js";
import type { MeasureContext } from "./context.js";
import type { Parameter } from "./schema.js";
import { addParameters, type State, viewNames } from "./state.js";

export type Render = (context: MeasureContext) => unknown;

export interface View {
  /** As in a link's `view` and `views`. */
  name: string;
  label: Label;
  /** Its own keys of the state. It declares their types by extending `ParameterTable`. */
  parameters: Record<string, Parameter<unknown>>;
  render: Render;
  /** Whether it draws itself for a projector when the state says `present`. */
  canPresent?(state: State): boolean;
  /** What a lesson can put on a projector from it. The keys are those of `LentShows`. */
  lendShows?(): Promise<object>;
  /** What a link means by leaving a key out, where that is not how the view itself starts. */
  linkDefaults?(linked: Partial<State>): Partial<State> | false;
  /** What a link must not carry of its state, as it is to be linked instead. */
  linkChanges?(state: State): Partial<State> | false;
  /** What it adds in Measure, beside the line of assumptions. */
  besideReading?: Render;
}

/** In the order of their tabs. */
export const views: View[] = [];

/** A script registers its views before it defines the calculator. */
export function registerView(view: View): void {
  views.push(view);
  viewNames.push(view.name);
  addParameters({
    ...view.parameters,
    views: { initial: viewNames.join(), choices: () => viewNames, list: true },
  });
}

export const listedViews = (state: State): View[] =>
  views.filter(({ name }) => state.views.split(",").includes(name));
