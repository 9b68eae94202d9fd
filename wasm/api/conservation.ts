import type { Core } from "./core.js";
import type { MeasureApi } from "./measure.js";
import type {
  Airing,
  AiringSpec,
  Arrival,
  Assessment,
  Buffering,
  Calibration,
  Chain,
  ChainResult,
  ChartFrame,
  ChartMarks,
  ChartRange,
  ChartSpec,
  CheckPoint,
  Climate,
  Conditioning,
  ConservationCatalog,
  Crate,
  CrateAir,
  GelPlan,
  Given,
  Guideline,
  HygrometerCheck,
  Journey,
  Limits,
  Mould,
  MouldSurface,
  Options,
  Preservation,
  PreservationSpec,
  ProcessStep,
  Room,
  SaltName,
  Showcase,
  Size,
  StepResult,
  Surface,
  SurfaceAir,
  SurfaceMould,
  Units,
  Upkeep,
} from "./types.js";

export interface ConservationApi extends Readonly<ConservationCatalog> {
  /** A guideline by its name, or one's own limits checked and in the same form. */
  resolveLimits(limits: Limits, units?: Units): Guideline;
  /** Where a reading stands against limits, allowing for `options.uncertainty`. */
  assess(given: Given, limits: Limits, options?: Options): Assessment;
  preservation(climate: PreservationSpec): Preservation;
  coldSurface(given: Given, surface: Surface, options?: Options): SurfaceAir;
  /** The air of an empty case, taken to another temperature and pressure. */
  transport(given: Given, journey: Journey, options?: Options): Arrival;
  /** The air after each step of heating, cooling, humidifying, drying or mixing. */
  process(given: Given, steps: ProcessStep[], options?: Options): StepResult[];
  /** The same with a flow of air. A step whose RH is passed already is idle, and no error. */
  runChain(chain: Chain, options?: Options): ChainResult;
  /** The chain on the psychrometric chart, as a standalone SVG image. */
  chainChart(spec: ChartSpec, chain: Chain): string;
  /** A range that shows it. `spec.previousRange` is kept while it does, and never shrinks. */
  chainRange(spec: ChartSpec, chain: Chain): ChartRange;
  /** Its paths alone, to lay over `chartBase`. */
  chainMarks(spec: ChartSpec, frame: ChartFrame, chain: Chain): ChartMarks;
  /** Whether opening the windows now would help the room's RH. */
  airing(given: Given, spec: AiringSpec, options?: Options): Airing;
  conditioning(given: Given, room: Room, options?: Options): Conditioning;
  /** The air of a sealed crate with wood in it, at another temperature. */
  packedCrate(given: Given, crate: Crate, options?: Options): CrateAir;
  /** Whether mould grows on a surface with this temperature and RH, and how soon. */
  mould(climate: Climate, units?: Units): Mould;
  /** The same for the air of a reading, or for a surface in it. */
  surfaceMould(given: Given, surface?: MouldSurface, options?: Options): SurfaceMould;
  showcase(showcase: Showcase, units?: Units): Buffering;
  /** How much buffer a case needs, and how long its own `bufferMass` lasts. */
  silicaGel(showcase: Showcase, upkeep: Upkeep, units?: Units): GelPlan;
  driftFigure(showcase: Showcase, upkeep: Upkeep, size?: Size, units?: Units): string;
  /** RH in % over a saturated salt at a temperature in °C. */
  saltHumidity(salt: SaltName, temperature: number, units?: Units): number;
  checkHygrometer(check: HygrometerCheck): Calibration;
  /** Pasted lines of dry bulb, wet bulb and reading, or of salt, temperature and reading. */
  parseCheckRows(text: string, units?: Units): CheckPoint[];
  calibrationFigure(check: HygrometerCheck, size?: Size): string;
}

export function conservationApi({ call }: Core): Omit<ConservationApi, keyof MeasureApi> {
  return {
    assess: (given, limits, options = {}) => call("assess", { given, limits, options }),
    preservation: (climate) => call("preservation", { climate }),
    coldSurface: (given, surface, options = {}) => call("coldSurface", { given, surface, options }),
    transport: (given, journey, options = {}) => call("transport", { given, journey, options }),
    process: (given, steps, options = {}) => call("process", { given, steps, options }),
    runChain: (chain, options = {}) => call("runChain", { chain, options }),
    chainChart: (spec, chain) => call("chainChart", { spec, chain }),
    chainRange: (spec, chain) => call("chainRange", { spec, chain }),
    chainMarks: (spec, frame, chain) => call("chainMarks", { spec, frame, chain }),
    airing: (given, spec, options = {}) => call("airing", { given, spec, options }),
    conditioning: (given, room, options = {}) => call("conditioning", { given, room, options }),
    packedCrate: (given, crate, options = {}) => call("packedCrate", { given, crate, options }),
    mould: (climate, units = "si") => call("mould", { climate, units }),
    surfaceMould: (given, surface = {}, options = {}) =>
      call("surfaceMould", { given, surface, options }),
    showcase: (showcase, units = "si") => call("showcase", { showcase, units }),
    silicaGel: (showcase, upkeep, units = "si") => call("silicaGel", { showcase, upkeep, units }),
    driftFigure: (showcase, upkeep, size = {}, units = "si") =>
      call("driftFigure", { showcase, upkeep, size, units }),
    saltHumidity: (salt, temperature, units = "si") =>
      call("saltHumidity", { salt, temperature, units }),
    checkHygrometer: (check) => call("checkHygrometer", { check }),
    parseCheckRows: (text, units = "si") => call("parseCheckRows", { text, units }),
    calibrationFigure: (check, size = {}) => call("calibrationFigure", { check, size }),
  };
}
