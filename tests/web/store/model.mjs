// What the store should hold, said as plainly as possible. It shares no code with the store.

export const emptyModel = () => ({
  rooms: {},
  readings: {},
  loggers: {},
  downloads: {},
  checks: {},
  rows: {},
});

const idsWhere = (items, key, value) => Object.keys(items).filter((id) => items[id][key] === value);

export const roomNamed = (model, name) =>
  Object.keys(model.rooms).find((id) => model.rooms[id].name.toLowerCase() === name.toLowerCase());

function roomFor(model, { id, name }) {
  if (!roomNamed(model, name)) model.rooms[id] = { name };
  return roomNamed(model, name);
}

const contentsOf = ({ readings, loggers }, room) =>
  [...Object.values(readings), ...Object.values(loggers)].filter((item) => item.room === room);

function dropIfEmpty(model, room) {
  if (contentsOf(model, room).length === 0) delete model.rooms[room];
}

function move(model, item, choice) {
  const from = item.room;
  item.room = roomFor(model, choice);
  dropIfEmpty(model, from);
}

function deleteDownload(model, { id }) {
  const { logger } = model.downloads[id];
  delete model.downloads[id];
  delete model.rows[id];
  if (idsWhere(model.downloads, "logger", logger).length === 0) delete model.loggers[logger];
}

/** For each kind of step: the table from which its item is picked, and what it does. */
export const steps = {
  saveReading: {
    apply(model, { id, room }) {
      model.readings[id] = { room: roomFor(model, room), note: "" };
    },
  },
  editNote: { on: "readings", field: "note" },
  moveReading: {
    on: "readings",
    apply: (model, { id, room }) => move(model, model.readings[id], room),
  },
  deleteReading: { on: "readings", apply: (model, { id }) => delete model.readings[id] },
  renameRoom: {
    on: "rooms",
    apply(model, { id, text }) {
      const into = roomNamed(model, text) ?? id;
      for (const item of contentsOf(model, id)) item.room = into;
      if (into === id) model.rooms[id].name = text;
      else delete model.rooms[id];
    },
  },
  deleteRoom: {
    on: "rooms",
    apply(model, { id }) {
      for (const reading of idsWhere(model.readings, "room", id)) delete model.readings[reading];
      for (const logger of idsWhere(model.loggers, "room", id))
        for (const download of idsWhere(model.downloads, "logger", logger))
          deleteDownload(model, { id: download });
      delete model.rooms[id];
    },
  },
  addDownload: {
    apply(model, { id, number, logger, room }) {
      model.loggers[logger] ??= { room: roomFor(model, room), model: "" };
      model.downloads[id] = { logger };
      model.rows[id] = number;
    },
  },
  moveDownload: {
    on: "downloads",
    apply(model, { id, logger }) {
      const from = model.downloads[id].logger;
      const { room } = model.loggers[from];
      model.downloads[id].logger = logger;
      if (idsWhere(model.downloads, "logger", from).length > 0) return;
      delete model.loggers[from];
      dropIfEmpty(model, room);
    },
  },
  deleteDownload: { on: "downloads", apply: deleteDownload },
  describeLogger: { on: "loggers", field: "model" },
  moveLogger: {
    on: "loggers",
    apply: (model, { id, room }) => move(model, model.loggers[id], room),
  },
  keepCheck: { apply: (model, { id }) => Object.assign(model.checks, { [id]: {} }) },
  deleteCheck: { on: "checks", apply: (model, { id }) => delete model.checks[id] },
};

export function modelAfter(before, step) {
  const model = structuredClone(before);
  const { on, field, apply } = steps[step.kind];
  if (field) model[on][step.id][field] = step.text;
  else apply(model, step);
  return model;
}
