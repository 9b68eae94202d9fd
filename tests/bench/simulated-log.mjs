/** A made-up logger's export, with a daily and a yearly swing. */
export function simulatedLog(rows, minutesApart) {
  const lines = ["Time,Temperature (°C),Humidity (%)"];
  for (let row = 0; row < rows; row++) {
    const days = (row * minutesApart) / 1440;
    const time = new Date(Date.UTC(2024, 0, 1) + row * minutesApart * 60e3)
      .toISOString()
      .slice(0, 19)
      .replace("T", " ");
    const daily = Math.sin(2 * Math.PI * days);
    lines.push(
      `${time},${(20 + daily).toFixed(2)},${(52 - 4 * daily + 12 * Math.sin(days / 58) + 3 * Math.sin(days / 1.7)).toFixed(1)}`,
    );
  }
  return lines.join("\n");
}
