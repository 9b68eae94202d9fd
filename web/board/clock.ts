/** Loggers write a wall clock and no zone, so the board has to be told which it is. */
export interface Clock {
  zone: string;
  /** In ms, as if UTC. */
  now(): number;
}

/** Without `timeZone` it is this device's. Throws a RangeError for one that is not known. */
export function clockIn(timeZone?: string): Clock {
  const fields = ["year", "month", "day", "hour", "minute", "second"] as const;
  const format = new Intl.DateTimeFormat("en-GB", {
    timeZone,
    hourCycle: "h23",
    ...Object.fromEntries(fields.map((field) => [field, "numeric"])),
  });
  return {
    zone: format.resolvedOptions().timeZone,
    now() {
      const parts = format.formatToParts(Date.now());
      const [year = 0, month = 1, ...rest] = fields.map((field) =>
        Number(parts.find(({ type }) => type === field)?.value),
      );
      return Date.UTC(year, month - 1, ...rest);
    },
  };
}

export const hoursAheadOfUtc = (clock: Clock): number =>
  Math.round((clock.now() - Date.now()) / 900e3) / 4;
