// Recipes that the user has confirmed, for later files of the same layout.

import type {
  Channel,
  ChannelChoice,
  KnownRecipe,
  RecipeChoices,
  SheetReport,
} from "../../../wasm/api/index.js";
import type { RoomsContext } from "../context.js";

/** In a recipe a sensor's name says only which columns belong together. A room's name has no place in it. */
function withoutRoomNames(
  recipe: RecipeChoices,
  isFromFile: (name: string) => boolean,
): RecipeChoices {
  const { columns = [], quantities = [] } = recipe;
  const names = [...new Set([...columns, ...quantities].flatMap(({ sensor }) => sensor || []))];
  const neutral = (choice: ChannelChoice): ChannelChoice => {
    const { sensor } = choice;
    if (!sensor || isFromFile(sensor)) return choice;
    return { ...choice, sensor: names.length === 1 ? "" : `#${names.indexOf(sensor) + 1}` };
  };
  return { ...recipe, columns: columns.map(neutral), quantities: quantities.map(neutral) };
}

/** Earlier releases kept whatever name was typed. Several names in one recipe came from its headings. */
export const knownRecipes = ({ wb, records }: RoomsContext): KnownRecipe[] =>
  [...records.recipes.values()].flatMap(({ id, recipe }) => {
    if (!wb.isRecipe(recipe)) return [];
    const channels = [...(recipe.columns ?? []), ...(recipe.quantities ?? [])];
    const hasSeveral = new Set(channels.flatMap(({ sensor }) => sensor || [])).size > 1;
    return { layout: id, recipe: withoutRoomNames(recipe, () => hasSeveral) };
  });

const choiceOf = ({
  column,
  text,
  role,
  unit,
  scale,
  sensor,
  unitBeside,
  typical,
}: Channel): ChannelChoice => ({
  column,
  text,
  role,
  unit,
  scale,
  sensor,
  unitBeside,
  ...(typical !== undefined && { typical }),
});

/** The next file's preamble may be longer and its days are others, so those are left to it. */
export function recipeToKeep(
  { recipe, columns: headings }: SheetReport,
  { startDate: _, ...chosen }: RecipeChoices,
): RecipeChoices {
  const { dateFormat, clockFormat, dateOrder, columns, quantities } = recipe;
  const inFile = [
    ...headings.map(({ heading }) => heading),
    ...quantities.map(({ text }) => text),
  ].join("\n");
  return withoutRoomNames(
    {
      ...chosen,
      dateFormat,
      clockFormat,
      dateOrder,
      columns: columns.map(choiceOf),
      quantities: quantities.map(choiceOf),
      confirmed: false,
    },
    (name) => inFile.includes(name),
  );
}
