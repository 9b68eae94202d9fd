// Recipes that the user has confirmed, for later files of the same layout.

import type {
  Channel,
  ChannelChoice,
  KnownRecipe,
  RecipeChoices,
  SheetReport,
  Wetbulb,
} from "../../../wasm/api/index.js";
import { areTexts, Collection, commit } from "../../storage/collection.js";

interface Remembered {
  version: 1;
  /** The layout. */
  id: string;
  recipe: RecipeChoices;
}

export const storedRecipes = new Collection<Remembered>("wetbulb.recipe.", (stored, wb) => {
  const { version, id, recipe } = (stored ?? {}) as Partial<Remembered>;
  return version === 1 && areTexts(id) && recipe && wb.isRecipe(recipe)
    ? (stored as Remembered)
    : undefined;
});

export const knownRecipes = (wb: Wetbulb): KnownRecipe[] =>
  storedRecipes.read(wb).items.map(({ id, recipe }) => ({ layout: id, recipe }));

const choiceOf = ({
  column,
  text,
  role,
  unit,
  scale,
  sensor,
  unitBeside,
}: Channel): ChannelChoice => ({ column, text, role, unit, scale, sensor, unitBeside });

/** The next file's preamble may be longer and its days are others, so those are left to it. */
export function remember(
  { layout, recipe }: SheetReport,
  { startDate: _, ...chosen }: RecipeChoices,
): boolean {
  const { dateFormat, clockFormat, dateOrder, columns, quantities } = recipe;
  const kept = {
    ...chosen,
    dateFormat,
    clockFormat,
    dateOrder,
    columns: columns.map(choiceOf),
    quantities: quantities.map(choiceOf),
    confirmed: false,
  };
  return commit([storedRecipes.put({ version: 1, id: layout, recipe: kept })]) !== undefined;
}
