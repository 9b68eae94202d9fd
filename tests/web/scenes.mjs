/** Every view, and the states of each that look different. */
export const scenes = {
  measure: { link: "altitude=2000&instrument=ventilated&chartRange=fixed" },
  "measure, wrong": { link: "dryBulb=10&wetBulb=15" },
};
