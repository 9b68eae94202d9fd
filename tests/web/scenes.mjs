/** Every view, and the states of each that look different. */
export const scenes = {
  measure: { link: "altitude=2000&instrument=ventilated&chartRange=fixed" },
  "measure, with limits": { link: "limits=bizot" },
  ...Object.fromEntries(
    ["limits", "collection", "condensation", "moving", "room", "hygrometer"].map((question) => [
      `plan, ${question}`,
      { link: `view=plan&question=${question}&limits=own&checks=NaCl,20,,83;,20,15,62` },
    ]),
  ),
  ...Object.fromEntries(
    ["laboratory", "data", "working", "compare"].map((topic) => [
      `learn, ${topic}`,
      {
        link: `view=learn&topic=${topic}&labHumidity=50&labRows=0.5 20 14.3%0A2 20 13.7%0A5 20 13.6`,
      },
    ]),
  ),
  "measure, wrong": { link: "dryBulb=10&wetBulb=15" },
};
