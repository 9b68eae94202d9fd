// Columns that air-quality monitors, building systems and weather services put beside a pair.

const between = (low, high, decimals) => (random) => {
  const level = low + (high - low) * random();
  return () => (level + 0.2 * (high - low) * random()).toFixed(decimals);
};
const scattered = (low, high, decimals) => (random) => () =>
  (low + (high - low) * random()).toFixed(decimals);
const oneOf =
  (...cells) =>
  (random) =>
  () =>
    cells[Math.floor(random() * cells.length)];
const always = (cell) => () => () => cell;
const counting = (from, step) => () => (row) => String(from + step * row);
const clock = (random) => () =>
  `0${5 + Math.floor(3 * random())}:${String(Math.floor(60 * random())).padStart(2, "0")}`;
const stamp = (hours) => () => (_, time) =>
  new Date(time + hours * 36e5).toISOString().slice(0, 19);

/** Headings, and a maker of their cells: `make(random)(row, time)`. */
export const foreignColumns = [
  [
    "PM2.5(ug/m3)|PM1.0 (µg/m3)|PM2_5 μg/m3|PM10.0_CF1_ug/m3|Feinstaub PM2.5 [µg/m³]|细颗粒物PM2.5",
    scattered(0, 60, 1),
  ],
  ["0.3|0.5|2.5|10|>0.3um/0.1L|0.3_um_count", scattered(0, 900, 0)],
  ["CO2 (ppm)|eCO2|TVOC ppb|CO₂|Kohlendioxid|二酸化炭素|Radon (Bq/m3)|AQI", between(20, 900, 0)],
  [
    "sound_pressure_level|Sound pressure (dB)|Schalldruck|Noise dBA|Niveau sonore|Pression acoustique|騒音",
    scattered(45, 75, 1),
  ],
  [
    "Duct static pressure (Pa)|Differential pressure|Filter DP|Water pressure (bar)|dP [Pa]",
    scattered(2, 250, 1),
  ],
  ["Pressure (hPa)|Luftdruck|Baro|P|Presión (mbar)|気圧(hPa)", between(990, 1020, 1)],
  [
    "Sunshine (h)|Sun hours|Sonnenscheindauer (h)|Durée insolation (h)|日照時間(時間)|Run time|Response time|Betriebszeit|Horas de sol",
    scattered(0, 12, 1),
  ],
  ["Sunrise|Time of max|Alba|Lever du soleil|Duration", clock],
  [
    "Temps_present|Weather code|ww|Wetter|Tiempo presente|Temps passé|天気",
    oneOf("0", "2", "10", "21", "61", "3"),
  ],
  [
    "Temp quality|RH flag|QN_9|Temperature code|Qualité température|品質情報|Q|T_QC|Humidity status",
    oneOf("0", "1", "1", "8"),
  ],
  [
    "Battery (%)|Batterie %|Signal (%)|Cloud cover (%)|Valve position %|Bewölkung (%)|Occupancy %|Soil moisture (%)|CPU load %|Filter life (%)|Probabilité de pluie (%)",
    between(20, 80, 0),
  ],
  ["Battery (V)|Vbat|U (V)|Spannung|Tension (V)|I (mA)", between(2.9, 3.6, 2)],
  [
    "Wind speed (km/h)|Windrichtung (°)|Vent (m/s)|Wind dir (deg)|Rain (mm/h)|Lluvia mm|Visibility (km)|F|H|Hs (m)|Tp (s)",
    scattered(0, 40, 1),
  ],
  [
    "Heat index (°C)|Feels like °F|Temp setpoint (°C)|Soll Temperatur|CPU temp (°C)|Soil temperature (°C)|Wind chill|Globe temp (°C)|Température ressentie (°C)|RH setpoint (%)|Alarm limit RH",
    between(18, 32, 1),
  ],
  [
    "Colour temperature (K)|Color temp|Farbtemperatur|Lux|Illuminance (lx)|UV (µW/lm)",
    between(2700, 6000, 0),
  ],
  ["RSSI (dBm)|SNR|Longitude|Trend", between(-90, -40, 0)],
  ["Record|#|Seq|entry_id|Uptime (s)|Frame counter|Nr.", counting(101, 1)],
  ["Energy (kWh)|Elapsed time|Operating hours|Zählerstand", counting(41230, 7)],
  ["Firmware|Version|SW", always("1.4.12")],
  ["Firmware version|Build", always("v2.10.3")],
  ["Calibration due|Last service|Kalibrierdatum|Export date", always("2025-01-17")],
  ["Time (UTC)|Received|Server time", stamp(-1)],
  [
    "Door|Status|Mode|État|Bemerkung|Conditions|Wind direction|Estado",
    oneOf("open", "closed", "auto", "N", ""),
  ],
  ["Notes|Comment|Spare|", always("")],
].flatMap(([headings, make]) => headings.split("|").map((heading) => ({ heading, make })));
