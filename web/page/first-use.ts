import { html } from "lit";
import type { Calculator } from "../app/calculator.js";
import { afterResult, late } from "../controls/late.js";
import { notice } from "../controls/layout.js";

const answeredKey = "wetbulb.welcomed";

function isAnswered(): boolean {
  try {
    return localStorage.getItem(answeredKey) !== null;
  } catch {
    // Without storage the answer could not be kept either.
    return true;
  }
}

/** Makes the offer until it is answered, except on someone else's link. */
export function offerSetUp(calculator: Calculator, isOwnVisit: boolean): void {
  const answer = (): void => {
    calculator.offer();
    try {
      localStorage.setItem(answeredKey, "1");
    } catch {
      // The offer then comes again next time.
    }
  };
  const form = late(async () => {
    await import("./welcome.js");
    return (context) => html`
      <wetbulb-welcome .context=${context} .onAnswer=${answer}></wetbulb-welcome>
    `;
  });
  const render = afterResult(
    async () =>
      ({ say }) =>
        notice(
          say("welcome.question"),
          { label: say("welcome.open"), run: () => calculator.offer(form) },
          { label: say("welcome.decline"), run: answer },
        ),
  );
  calculator.offer(isOwnVisit && !isAnswered() ? render : undefined);
}
