// Geometry on flat lists of x and y.

/**
 * @param {number[]} line
 * @param {Point} place
 * @returns {Point & {distanceM: number, next: number}} the closest point, and the index of the x after it
 */
export function closestOn(line, place) {
  let best = {
    x: line[0],
    y: line[1],
    distanceM: Math.hypot(line[0] - place.x, line[1] - place.y),
    next: 2,
  };
  for (let i = 2; i < line.length; i += 2) {
    const [ax, ay, dx, dy] = [
      line[i - 2],
      line[i - 1],
      line[i] - line[i - 2],
      line[i + 1] - line[i - 1],
    ];
    const along = Math.min(
      1,
      Math.max(0, ((place.x - ax) * dx + (place.y - ay) * dy) / (dx * dx + dy * dy || 1)),
    );
    const [x, y] = [ax + along * dx, ay + along * dy];
    const distanceM = Math.hypot(x - place.x, y - place.y);
    if (distanceM < best.distanceM) best = { x, y, distanceM, next: i };
  }
  return best;
}

/**
 * @param {number[]} line
 * @param {Point} place
 * @returns {number[]} from the place to the line's end, without what lies behind it
 */
export function restOf(line, place) {
  return [place.x, place.y, ...line.slice(Math.min(closestOn(line, place).next, line.length - 2))];
}
