// The tests' small mission, moved onto a slope with a house, a tower and a tunnel.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SCENARIO } from "./harness.js";

const POSTS = 1201;
const RISE_PER_POST_M = 6;

const MAP = `  nodes: {hub: [0, 0], east: [300, 0], north: [0, 200], west: [-300, 0], far: [-150, 200]}
  roads: [[hub, east], [hub, north], [hub, west], {nodes: [north, far], tunnel: true}]
  buildings:
    - {outline: [[-260, 60], [-200, 60], [-200, 100], [-260, 100]], height_m: 3}
    - {outline: [[-20, 130], [20, 130], [20, 170], [-20, 170]], height_m: 200}
origin: {lat: 45.5, lon: 7.5}
terrain: [N45E007.hgt]
`;

/** Writes the scenario and an SRTM tile that rises to the south, and returns the scenario's file. */
export function hillside(folder) {
  const tile = Buffer.alloc(2 * POSTS * POSTS);
  for (let post = 0; post < POSTS * POSTS; post++) {
    const southward = Math.max(-20, Math.min(20, Math.floor(post / POSTS) - (POSTS - 1) / 2));
    tile.writeInt16BE(500 + RISE_PER_POST_M * southward, 2 * post);
  }
  writeFileSync(join(folder, "N45E007.hgt"), tile);
  const file = join(folder, "hillside.yaml");
  writeFileSync(file, readFileSync(SCENARIO, "utf8").replace(/ {2}nodes:.*\n.*\n/, MAP));
  return file;
}
