import type { TemplateResult } from "lit";
import type {
  Catalog,
  ChartLine,
  ChartSpec,
  Climate,
  MeasureApi,
  Wetbulb,
} from "../../wasm/api/index.js";
import type { Environment } from "./environment.js";
import { environmentOf } from "./environment.js";
import type { Slot } from "./page-state.js";
import { readingOf, type SolvedState, unitsOf } from "./reading.js";
import type { State } from "./state.js";

/** What a view may ask of the calculator around it. */
export interface Shell {
  /** That of the host page or the browser, for where none is chosen. */
  ambientLanguage: string;
  /** Changes the draft, or goes to another view. Nothing is stored. */
  set(patch: Partial<State>): void;
  /** The same for the one air in other terms, so that the example stays an example. */
  restate(patch: Partial<State>): void;
  /** As `set`, and keeps the settings in it if they can be used. */
  commit(patch: Partial<State>): void;
  /** The fields of the reading that still hold the example. */
  example: Slot[];
  /** Draws the view again, after something that it shows has changed outside the state. */
  redraw(): void;
  /** Prints the view, or `sheet` in its place. */
  print(sheet?: TemplateResult): void;
  /** On a host's page the address is the host's, and holds no link. */
  isOwnPage: boolean;
  /** Tells one calculator on a page from another. */
  calculator: object;
  /** What the page around the calculator offers below the result. */
  offer(context: MeasureContext): unknown;
}

/** All that a view is drawn from. A new one is made for each state. */
export interface Context<Library extends MeasureApi = Wetbulb>
  extends Environment<Library>,
    SolvedState,
    Shell {
  /** For a part that needs no more than this, and so is not drawn again at each key. */
  environment: Environment<Library>;
  state: State;
  /** "74.6 % over water": below freezing, an RH means nothing without its phase. */
  showHumidity(air: Climate): string;
}

/** With the small core, which is all that the first screen may count on. */
export type MeasureContext = Context<MeasureApi>;

export const methodOf = ({
  tables,
  state,
}: Pick<Context, "tables" | "state">): Catalog["methods"][number] | undefined =>
  tables.methods.find(({ id }) => id === state.method);

export function makeContext<Library extends MeasureApi>(
  wb: Library,
  state: State,
  shell: Shell,
): Context<Library> {
  const environment = environmentOf(
    wb,
    unitsOf(wb, state, state.language || shell.ambientLanguage),
  );
  const { say, tables, show } = environment;
  const reading = readingOf(environment, state);
  return {
    ...shell,
    ...environment,
    ...reading,
    environment,
    state,
    showHumidity({ dryBulb, relativeHumidity }) {
      const phase =
        reading.options.saturationOver ?? methodOf({ tables, state })?.saturationOver ?? "water";
      const humidity = show(relativeHumidity, "percent");
      return dryBulb < 0 ? say(`app.humidityOver.${phase}`, { humidity }) : humidity;
    },
  };
}

/** The same state, with the whole core. */
export function withCore(context: MeasureContext, wb: Wetbulb): Context {
  const environment = environmentOf(wb, context.units);
  return { ...context, ...environment, environment };
}

/** `context` as it would be with `patch`, which is not applied. */
export const contextWith = <Library extends MeasureApi>(
  context: Context<Library>,
  patch: Partial<State>,
): Context<Library> => makeContext(context.wb, { ...context.state, ...patch }, context);

/** The chart as the user has set it up, with nothing on it. */
export function plainChart({ state, site, options }: MeasureContext): ChartSpec {
  return {
    ...site,
    ...options,
    layout: state.layout,
    lines: state.lines.split(",").filter(Boolean) as ChartLine[],
  };
}
