import type {
  KnownRecipe,
  Log,
  RecipeChoices,
  SheetCorrection,
  SheetReport,
  Warning,
} from "../../../wasm/api/index.js";
import { forget, keepRecipe } from "../../storage/commands/kept.js";
import { newId } from "../../storage/identity.js";
import { store } from "../../storage/store.js";
import type { RoomsContext } from "../context.js";
import { job } from "../logger/session.js";
import { Placing } from "./placing.js";
import { knownRecipes, recipeToKeep } from "./recipes.js";
import { kindOf } from "./warnings.js";

const isAssumption = (code: string): boolean => code.endsWith("-assumed");

/** Loggers' files that have been chosen and not yet added, and what the user has said of them. */
export class Intake {
  files: File[] = [];
  isKept = true;
  /** The sheet whose reading the user has asked to check. */
  checking: number | undefined;
  placing: Placing;

  /** Changes whenever the files are to be read again. */
  private readingId = "";
  private recipes: KnownRecipe[] = [];
  private corrections = new Map<number, RecipeChoices>();
  /** The doubts that have been answered: each by its words, and by its kind with its layout. */
  private answered = new Set<string>();

  constructor(private readonly redraw: () => void) {
    this.placing = new Placing(redraw);
  }

  add(context: RoomsContext, files: File[]): void {
    const isKnown = (file: File): boolean =>
      this.files.some(
        ({ name, size, lastModified }) =>
          name === file.name && size === file.size && lastModified === file.lastModified,
      );
    const fresh = files.filter((file) => !isKnown(file));
    if (fresh.length === 0) return;
    if (this.files.length === 0) this.recipes = knownRecipes(context);
    this.files = [...this.files, ...fresh];
    this.readAgain();
  }

  clear({ desk }: RoomsContext): void {
    Object.assign(this, {
      files: [],
      isKept: true,
      checking: undefined,
      corrections: new Map(),
      answered: new Set(),
    });
    this.placing = new Placing(this.redraw);
    desk.logs.want([]);
    desk.logs.cancel();
    desk.logs.forget("open");
    this.redraw();
  }

  private readAgain(): void {
    this.readingId = newId();
    this.redraw();
  }

  /** Has the files read, and returns the latest reading of them. */
  read({ desk, site, options }: RoomsContext): Log | undefined {
    const corrections: SheetCorrection[] = [...this.corrections].map(([sheet, recipe]) => ({
      sheet,
      recipe,
    }));
    const reading = { ...site, ...options, corrections, knownRecipes: this.recipes };
    desk.logs.want([
      job(
        "open",
        { files: this.files, options: reading },
        JSON.stringify([this.readingId, site, options]),
      ),
    ]);
    return desk.logs.latest("open");
  }

  choicesFor({ sheets }: Log, index: number): RecipeChoices {
    const sheet = sheets[index];
    const remembered = sheet?.remembered
      ? this.recipes.find(({ layout }) => layout === sheet.layout)
      : undefined;
    return this.corrections.get(index) ?? remembered?.recipe ?? {};
  }

  hasCorrection(index: number): boolean {
    return this.corrections.has(index);
  }

  /** With nothing, the sheet is read as at first. */
  correct(index: number, recipe: RecipeChoices | undefined): void {
    if (recipe) this.corrections.set(index, { ...recipe, confirmed: false });
    else this.corrections.delete(index);
    this.checking = index;
    this.readAgain();
  }

  /** An answer holds for the other files of that layout, unless their temperatures speak against it. */
  openDoubts({ doubts, layout }: SheetReport): Warning[] {
    return doubts.filter(
      (doubt) =>
        doubt.field === "temperatureUnit" || !this.answered.has(`${layout} ${kindOf(doubt)}`),
    );
  }

  /** Whether it is a doubt that the user has answered, or says again what that answer settled. */
  isAnswered(warning: Warning): boolean {
    return (
      this.answered.has(warning.message) ||
      (isAssumption(warning.code) && this.answered.has(kindOf(warning)))
    );
  }

  /** The sheet that is to be asked about now. */
  question(log: Log): number | undefined {
    const doubted = log.sheets.findIndex((sheet) => this.openDoubts(sheet).length > 0);
    if (this.checking === undefined && doubted >= 0) return doubted;
    return this.checking ?? (log.series.length === 0 && log.sheets.length === 1 ? 0 : undefined);
  }

  confirm({ desk }: RoomsContext, log: Log, index: number): void {
    const sheet = log.sheets[index];
    if (!sheet) return;
    const choices = this.choicesFor(log, index);
    const recipe = recipeToKeep(sheet, choices);
    this.corrections.set(index, {
      ...choices,
      ...(sheet.remembered && { dateOrder: sheet.recipe.dateOrder }),
      confirmed: true,
    });
    this.recipes = [
      { layout: sheet.layout, recipe },
      ...this.recipes.filter(({ layout }) => layout !== sheet.layout),
    ];
    for (const doubt of sheet.doubts)
      for (const mark of [doubt.message, kindOf(doubt), `${sheet.layout} ${kindOf(doubt)}`])
        this.answered.add(mark);
    for (const { code, message, args } of log.warnings) {
      if (isAssumption(code) && (args.subject ?? sheet.name) === sheet.name)
        this.answered.add(message);
    }
    this.checking = undefined;
    if (store.status === "read") desk.journal.run(keepRecipe(sheet.layout, recipe));
    this.readAgain();
  }

  forgetRecipe({ desk }: RoomsContext, layout: string): void {
    this.recipes = this.recipes.filter((known) => known.layout !== layout);
    desk.journal.run(forget("recipes", layout));
    this.readAgain();
  }
}
