import psychrolib from "psychrolib";
import { load } from "../../dist/wetbulb.mjs";

const count = 50_000;
const spread = (low, high, step) =>
  Float64Array.from({ length: count }, (_, i) => low + (high - low) * ((i * step) % 1));

/** The median time of each task in µs, over rounds in which they take turns. */
function race(tasks, rounds = 11) {
  const times = tasks.map(() => []);
  for (let round = 0; round < rounds; round++) {
    tasks.forEach((task, i) => {
      const start = performance.now();
      task();
      times[i].push(1000 * (performance.now() - start));
    });
  }
  return times.map((all) => all.sort((a, b) => a - b)[rounds >> 1]);
}

function measureSolving(wb, show, name, dryBulb, relativeHumidity) {
  const kept = [];
  const each = (call) => () => {
    for (let i = 0; i < count; i++) kept[i & 7] = call(dryBulb[i], relativeHumidity[i]);
  };
  const pressure = spread(80e3, 103e3, 0.569841);
  // The options are written anew for each call, as the page does.
  const units = () => ({ system: "si", decimalComma: false, dates: "dayFirst", language: "en" });
  const tasks = {
    "solveMany at one pressure": () =>
      wb.solveMany({ dryBulb, relativeHumidity, pressure: 101325 }),
    "solveMany with a pressure for each row": () =>
      wb.solveMany({ dryBulb, relativeHumidity, pressure }),
    "solve at a given pressure": each((t, rh) =>
      wb.solve({ dryBulb: t, relativeHumidity: rh, pressure: 101325 }),
    ),
    "solve with an altitude": each((t, rh) =>
      wb.solve({ dryBulb: t, relativeHumidity: rh, altitude: 1600 }),
    ),
    "solve with an uncertainty too": each((t, rh) =>
      wb.solve(
        { dryBulb: t, relativeHumidity: rh, altitude: 1600 },
        { units: units(), uncertainty: { dryBulb: 0.2, relativeHumidity: 2 } },
      ),
    ),
  };
  const [peer, ...times] = race([
    each((t, rh) => psychrolib.CalcPsychrometricsFromRelHum(t, rh / 100, 101325)),
    ...Object.values(tasks),
  ]).map((time) => time / count);
  show(`psychrolib, ${name}`, `${peer.toFixed(2)} µs a state`);
  Object.keys(tasks).forEach((task, i) => {
    show(task, `${times[i].toFixed(2)} µs, ${(peer / times[i]).toFixed(1)} times as fast`);
  });
}

function churn(wb, solves) {
  const survive = (call) => {
    try {
      call();
    } catch (error) {
      if (error.name !== "WetbulbError") throw error;
    }
  };
  for (let i = 0; i < solves; i++) {
    survive(() =>
      wb.solve(
        { dryBulb: 20, wetBulb: i % 25 },
        i % 2 ? { uncertainty: { wetBulb: 0.2 } } : { method: i % 10 ? "karp" : "none" },
      ),
    );
    if (i % 100 === 0)
      survive(() =>
        wb.chart({
          width: i % 700 ? 800 : 0,
          points: [{ dryBulb: i % 47, relativeHumidity: 50, label: `P${i}` }],
        }),
      );
  }
}

export async function measureLibrary(show) {
  const wb = await load();
  // First, while the heap is small and a leak cannot hide in what a large call has freed.
  churn(wb, 5000);
  const [memory, used] = [wb.memoryBytes(), wb.heapBytes()];
  churn(wb, 100_000);
  show(
    "Growth over 100,000 solves and 1,000 charts",
    `${wb.memoryBytes() - memory} bytes of memory, ${wb.heapBytes() - used} of heap`,
  );

  psychrolib.SetUnitSystem(psychrolib.SI);
  measureSolving(
    wb,
    show,
    "−10 to 40 °C, 5 to 95 %",
    spread(-10, 40, 0.618034),
    spread(5, 95, 0.754878),
  );
  const spec = {
    width: 1200,
    height: 800,
    lines: wb.catalog.chartLines,
    reading: { dryBulb: 20, wetBulb: 15 },
  };
  show(
    "Chart, 1200 × 800 with every line family",
    `${(race([() => wb.chart(spec)], 101)[0] / 1000).toFixed(2)} ms`,
  );
}
