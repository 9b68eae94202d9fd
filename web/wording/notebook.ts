const readings = (count: number): string => `${count} reading${count === 1 ? "" : "s"}`;

export const words = {
  shelves: { notebook: "Notebook", logger: "Logger files" },
  save: "Save reading",
  placeAndNote: "Place and note",
  place: "Place",
  note: "Note",
  time: "Time",
  saved: (place: string, time: string): string =>
    `Saved in Records${place ? ` for ${place}` : ""} at ${time}.`,
  notSaved: "Not saved: this browser’s storage is full or blocked. Write the reading down.",
  blocked: "This browser blocks storage, so there is no notebook here.",
  empty: "No readings yet. Tap “Save reading” in Measure, and they are listed here.",
  keptHere:
    "The notebook is in this browser only, and clearing its data erases it. Export a copy after each round.",
  show: "Show",
  allPlaces: (count: number): string => `All places (${readings(count)})`,
  noPlace: "No place",
  more: "Show more",
  edit: "Edit",
  keep: "Keep changes",
  cancel: "Cancel",
  useSettings: "Use the present settings",
  keptBoth: "That reading was also changed in another tab. Both versions are kept.",
  delete: "Delete",
  deleted: (count: number): string => `${readings(count)} deleted.`,
  undo: "Undo",
  export: "Export CSV",
  import: "Import",
  imported: (added: number, known: number): string =>
    `${readings(added)} imported${known > 0 ? `; ${known} already here` : ""}.`,
  importNotSaved:
    "Not all could be imported: this browser’s storage is full or blocked. Keep the file.",
  notANotebook: "This is not an exported notebook. A logger’s file goes under “Logger files”.",
  missingColumns: (names: string[]): string => `These columns are missing: ${names.join(", ")}.`,
  newerFormat: "Its format is not one that this version knows.",
  unknownValue: (column: string, value: string): string => `“${value}” is not a known ${column}.`,
  rowFault: (row: number, fault: string): string => `Row ${row} was not imported. ${fault}`,
  moreFaults: (count: number): string => `${count} more rows were not imported.`,
  guessedEncoding: (name: string): string =>
    `The file is not clean UTF-8, and was read as ${name}. Check accented letters.`,
  unreadable: (count: number): string =>
    `${readings(count)} could not be read, being damaged or from a newer version. They are kept as they are.`,
  rescue: "Save them as a file",
};
