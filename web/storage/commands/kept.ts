// Checks, limits and recipes, which belong to no room.

import type { RecipeChoices } from "../../../wasm/api/index.js";
import type { LimitSet } from "../../state/limit-set.js";
import type { Command } from "../edit.js";
import type { Fields } from "../records.js";

export const keepCheck =
  (check: Fields<"checks">): Command =>
  (edit) =>
    edit.add("checks", check);

export const keepLimits =
  (set: LimitSet): Command =>
  (edit) =>
    edit.put("limits", { id: set.limitsName, set });

export const keepRecipe =
  (layout: string, recipe: RecipeChoices): Command =>
  (edit) =>
    edit.put("recipes", { id: layout, recipe });

export const forget =
  (table: "checks" | "limits" | "recipes", ...ids: string[]): Command =>
  (edit) => {
    for (const id of ids) edit.remove(table, id);
  };
