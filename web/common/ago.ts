/** Now, on this device's clock, in ms as if UTC. */
export const wallClockNow = (): number => Date.now() - 60e3 * new Date().getTimezoneOffset();

const minute = 60e3;
const spans = [
  ["year", 365.25 * 1440 * minute],
  ["month", 30.44 * 1440 * minute],
  ["day", 1440 * minute],
  ["hour", 60 * minute],
  ["minute", minute],
] as const;
const formats = new Map<string, Intl.RelativeTimeFormat>();

/** "3 days ago", for a time that is `age` ms past. */
export function agoText({ locale }: { locale: string }, age: number): string {
  const format = formats.get(locale) ?? new Intl.RelativeTimeFormat(locale, { numeric: "always" });
  formats.set(locale, format);
  const span = spans.find(([, length]) => Math.abs(age) >= length);
  if (!span) return new Intl.RelativeTimeFormat(locale, { numeric: "auto" }).format(0, "second");
  return format.format(-Math.trunc(age / span[1]), span[0]);
}
