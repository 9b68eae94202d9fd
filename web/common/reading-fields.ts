// How the parts around Measure's two fields reach them.

export const readingFields = (part: Element): HTMLInputElement[] => [
  ...(part.closest(".reading")?.querySelectorAll<HTMLInputElement>(".pair input") ?? []),
];
