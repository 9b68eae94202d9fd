// A student's answers last as long as the tab. They are not in the link, which a teacher shares.

export interface Effort {
  typed: number | null;
  /** The answer that was last handed in. */
  given: number | null;
  /** Whether any has been. The solution waits for that. */
  hasTried: boolean;
}

const untried: Effort = { typed: null, given: null, hasTried: false };
const keyOf = (exercise: string): string => `wetbulb.answer.${exercise}`;

export function keptEffort(exercise: string): Effort {
  try {
    return { ...untried, ...JSON.parse(sessionStorage.getItem(keyOf(exercise)) ?? "{}") };
  } catch {
    return untried;
  }
}

export function keepEffort(exercise: string, effort: Effort): void {
  try {
    sessionStorage.setItem(keyOf(exercise), JSON.stringify(effort));
  } catch {
    // It then lasts as long as the page.
  }
}
