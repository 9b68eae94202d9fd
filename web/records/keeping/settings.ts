// How a backup's settings differ from this device's, in groups that make sense together.

import { dotted } from "../../base/words.js";
import { assumptions, instrumentName } from "../../common/assumptions.js";
import { nameIn } from "../../controls/inputs.js";
import { type Context, contextWith } from "../../state/context.js";
import { limitSetOf } from "../../state/limit-set.js";
import {
  changedKeys,
  initialState,
  type Key,
  keys,
  parameters,
  pick,
  type State,
  siteAndInstrument,
} from "../../state/state.js";
import { loadSettings, settingsFrom } from "../../storage/stored-settings.js";
import type { RoomsContext } from "../context.js";
import { limitsText } from "./describe.js";

const groups = [
  "pressure",
  "instrument",
  "corrections",
  "limits",
  "units",
  "institution",
  "display",
] as const;
type Group = (typeof groups)[number];

function groupOf(key: Key): Group {
  if (["pressureFrom", "altitude", "pressure", "seaLevelPressure"].includes(key)) return "pressure";
  if (key === "dryCorrection" || key === "wetCorrection") return "corrections";
  if (key in siteAndInstrument) return "instrument";
  if (key in limitSetOf(initialState)) return "limits";
  if (key === "units" || key.endsWith("Unit")) return "units";
  return key === "institution" ? key : "display";
}

/** `as` is the context with the group's settings in use. */
const describers: Record<Group, (as: Context, context: RoomsContext) => string> = {
  pressure: (as) =>
    assumptions(
      contextWith(as, { second: "relativeHumidity", first: "dryBulb", method: "reference" }),
    ),
  instrument: (as) =>
    dotted(
      instrumentName(as),
      as.state.instrument === "coefficient" && String(as.state.coefficient),
      as.state.instrument === "ventilated" && as.round(as.state.airSpeed, "speed"),
      nameIn(as.tables.methods, as.state.method),
      `±${as.difference(as.state.thermometerUncertainty, true)}`,
      `±${as.points(as.state.hygrometerUncertainty)}`,
    ),
  corrections: ({ say, round, state }) =>
    say("settings.corrected", {
      dry: round(state.dryCorrection, "temperatureDifference"),
      wet: round(state.wetCorrection, "temperatureDifference"),
    }),
  limits: ({ state }, context) => limitsText(context, state),
  units: ({ wb, format }) =>
    wb.catalog.chosenDimensions.map((dimension) => format(0, dimension).symbol).join(", "),
  institution: ({ state }) => state.institution || "–",
  display: ({ say, state }, context) =>
    dotted(
      context.state.language === state.language
        ? undefined
        : state.language || say("settings.automaticLanguage"),
      say(`settings.themes.${state.theme}`),
      say(`measure.layouts.${state.layout}`),
      say(`measure.ranges.${state.chartRange}`),
    ),
};

export interface SettingsDifference {
  group: Group;
  here: string;
  saved: string;
  patch: Partial<State>;
  /** Whether taking the backup's would undo nothing that was chosen here. */
  isUnsetHere: boolean;
}

export function settingsDifferences(context: RoomsContext, stored: unknown): SettingsDifference[] {
  const { wb } = context;
  const { state: saved } = settingsFrom(wb, stored);
  const here = loadSettings(wb).state;
  const [differing, setHere, setThere] = [
    changedKeys(saved, here),
    changedKeys(here),
    changedKeys(saved),
  ].map((changed) => new Set(changed.map(groupOf)));
  // A backup whose settings are missing or damaged says nothing of them.
  const isSaid = (group: Group): boolean | undefined =>
    !settingsFrom(wb, stored).damaged || setThere?.has(group);
  return groups
    .filter((group) => differing?.has(group) && isSaid(group))
    .map((group) => {
      const members = keys().filter((key) => parameters[key].setting && groupOf(key) === group);
      const text = (state: State): string => {
        const { language: _, ...patch } = pick(state, members);
        const as = contextWith(context, patch);
        return describers[group](
          { ...as, state: { ...as.state, ...pick(state, members) } },
          context,
        );
      };
      return {
        group,
        here: text(here),
        saved: text(saved),
        patch: pick(saved, members),
        isUnsetHere: !setHere?.has(group),
      };
    });
}
