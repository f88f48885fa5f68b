// Where things are that the scene alone does not fix: a moving station, and a camera's footprint.

/**
 * @param {Site} site
 * @param {Pick<Picture, "stations">} picture
 * @returns {Site} with its pads, where it is at that moment
 */
export function siteIn(site, { stations }) {
  const at = site.route && stations.find((station) => station.id === site.id);
  if (!at) return site;
  const moved = (/** @type {Point} */ { x, y }) => ({ x: x + at.x - site.x, y: y + at.y - site.y });
  return { ...site, ...moved(site), pads: site.pads.map((pad) => ({ ...pad, ...moved(pad) })) };
}

/**
 * @param {Pick<VehicleMark, "craft" | "heightM">} vehicle
 * @returns {number} how far it sees over the ground, from its height
 */
export function sightM({ craft, heightM }) {
  const { half_view_rad: halfRad, slant_m: slantM } = craft;
  if (!halfRad || !slantM) return craft.sensor_range_m;
  if (!(heightM > 0 && heightM < slantM)) return 0;
  return Math.min(heightM * Math.tan(halfRad), Math.sqrt(slantM ** 2 - heightM ** 2));
}
