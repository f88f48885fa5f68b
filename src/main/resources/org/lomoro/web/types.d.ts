// The data that the pages share. Names in snake case come from the Java side as they are.

interface Point {
  x: number;
  y: number;
}

interface Site extends Point {
  id: string;
  radius_m: number;
  charges: boolean;
  pads: (Point & { id: string })[];
  /** Only if it swaps batteries. */
  swap_s?: number;
  /** Only if it moves: the stops that it drives round. */
  route?: number[];
}

interface Craft {
  id: string;
  battery: number;
  reserve: number;
  sensor_range_m: number;
  free_waiting: boolean;
  /** Only if it has a limit. */
  memory?: number;
  /** These two only for a camera, whose footprint follows the height. */
  half_view_rad?: number;
  slant_m?: number;
}

/** Land.java says what each part is. A shape is an outline followed by its holes. */
interface Land {
  cover: number[][];
  contour_step_m: number;
  contours: { height_m: number; rings: number[][]; labels: number[] }[];
  buildings: { rings: number[][] }[];
  buildings_left_out: number;
  tunnels: number[][];
  hidden_roads: number[][];
  unflyable: number[][][];
}

/** Lines are flat lists of x and y, in metres. */
interface Scene {
  name: string;
  planner: string;
  seed: number;
  duration_s: number | null;
  separation_m: number;
  roads: { line: number[]; one_way: boolean }[];
  sites: Site[];
  keep_in: number[];
  no_fly: number[][];
  vehicles: Craft[];
  /** Only with terrain, buildings or tunnels. */
  land?: Land;
}

interface Leg {
  kind: string;
  start_s: number;
  end_s: number;
  subject: string;
  purpose: string;
  line: number[];
}

interface LoggedEvent {
  t: number;
  kind: string;
  subject: string;
  message: string;
  figures: Record<string, number | null>;
}

/** Whether a vehicle is safe to go up to. */
interface Approach {
  words: string;
  tone: string;
}

interface VehicleMark extends Point {
  id: string;
  craft: Craft;
  /** Above the ground. */
  heightM: number;
  /** From 0 to 1; NaN if unknown. */
  charge: number;
  /** The share of its memory that is used, if that has a limit. */
  memory?: number;
  /** It is silent on a swap pad, as it should be while its battery is out. */
  off?: boolean;
  /**
   * As in telemetry, but `monitor` only with its target in view, and else `look` or `search`; and
   * `swap` or `held` on a swap pad.
   */
  state: string;
  target: string;
  /** The operator's order that keeps it from work, if any. */
  hold?: string;
  approach?: Approach;
  /** What is wrong with it, in a word or two; empty if nothing is. */
  warning: string;
  /** What is left of its plan. */
  legs: Leg[];
}

/** What a patrol believes of a target. */
interface Belief {
  /** The chance that its next look is late. */
  late_chance: number | null;
  /** A short fleet has chosen to let its deadline pass. */
  given_up: boolean;
  /** Four numbers for each: a road's index, from and to along it, and the chance. */
  stretches: number[];
}

/** The chance that a target has been taken for another. */
interface Doubt {
  other: string;
  chance: number;
}

interface TargetMark extends Point {
  id: string;
  /** The time until its next look must start; negative once it is overdue. */
  leftS: number;
  revisitS: number;
  /** The time until its next crossing; infinite if none is expected. */
  crossingInS: number;
  watched: boolean;
  /** A vehicle that has it in view; empty if none has. */
  watcher: string;
  lost: boolean;
  errorM: number;
  offRoad: boolean;
  /** Its tag's newest. */
  fix?: Point & { ageS: number };
  doubt?: Doubt;
  /** Only under the patrol rule. `guessed` says that the mark stands at its likeliest place. */
  patrol?: Belief & { priority: number; guessed: boolean; widened: boolean };
}

/** Where a station is. */
interface StationMark extends Point {
  id: string;
  /** Why no flight is planned to it, in a word or two; empty if flights are. */
  trouble: string;
}

/** One moment, as the map and the lists draw it. */
interface Picture {
  t: number;
  vehicles: VehicleMark[];
  targets: TargetMark[];
  stations: StationMark[];
  closedSites: Set<string>;
  /** Where the selected vehicle or target has just been. */
  trail: number[];
}

type Choice = { kind: "vehicle" | "target"; id: string } | null;

type Palette = Record<
  | "ink"
  | "muted"
  | "line"
  | "panel"
  | "ground"
  | "road"
  | "road-edge"
  | "relief"
  | "building"
  | "unseen"
  | "vehicle"
  | "target"
  | "good"
  | "bad"
  | "charge"
  | "wait",
  string
>;

interface Miss {
  rule: string;
  subject: string;
  time_s: number;
  cause: string;
}

interface Summary {
  success: boolean;
  complete: boolean;
  estimated: boolean;
  duration_s: number;
  mean_active: number;
  mean_active_settled: number;
  peak_active: number;
  vehicles_used: number;
  looks: number;
  longest_interval_s: number;
  /** `unseen` counts the misses at which no legal place had the target in view. */
  crossings: { met: number; due: number; unseen?: number };
  revisits: { met: number; due: number; unseen?: number };
  violations: Record<string, number>;
  safety: {
    least_distance_m: number | null;
    least_clearance_m: number | null;
    least_battery_share: number;
    reserve_dips: number;
    crashes: number;
  };
  incidents: Record<string, number>;
  replans: number;
  replan_ms: { mean: number; p99: number; max: number };
  mean_nodes: number;
  misses: Miss[];
  /** These three are null in a record that was made without them. */
  mean_airborne: number | null;
  overdue_share: number | null;
  watched_share: number | null;
  sorties: number;
  tracks: {
    scored: boolean;
    peak: number;
    false: number;
    id_switches: number;
    gospa_m: number | null;
  };
  outside: { targets: number; losses: number };
  patrol: {
    targets: number;
    revisits: { met: number; due: number };
    worst_target: string;
    worst_gap_s: number;
    worst_revisit_s: number | null;
  };
}

interface PatrolHistory {
  priority: number;
  given_up_s: number;
  beliefs: (Belief & { t: number })[];
}

interface HeldPlan {
  t: number;
  until_s: number | null;
  legs: Leg[];
}

interface ChartHeading {
  /** Of its files. */
  name: string;
  title: string;
  columns: string[];
}

/** LineChart.java says what each part is. */
interface LineChartData extends ChartHeading {
  form: "line" | "area" | "teeth" | "stems";
  subject: string;
  colour: keyof Palette;
  most: number;
  unit: string;
  traces: { name: string; points: number[]; notes: string[] }[];
  levels: { name: string; value: number; colour: keyof Palette }[];
  breaches: number[];
}

interface BarKind {
  name: string;
  colour: keyof Palette;
  from: number;
  to: number;
}

/** Each bar is a start, an end, and the indices of its kind and its note. */
interface BarChartData extends ChartHeading {
  form: "bars";
  kinds: BarKind[];
  notes: string[];
  rows: { name: string; bars: number[] }[];
}

type ChartData = LineChartData | BarChartData;

/** Lists of numbers are packed series: see Series. */
interface ReportData {
  scene: Scene;
  summary: Summary | null;
  ended: boolean;
  whole: boolean;
  damaged_lines: number;
  start_s: number;
  end_s: number;
  thinned: Record<string, number>;
  activities: [state: string, target: string][];
  vehicles: {
    used: boolean;
    path: number[];
    charge: number[];
    memory: number[];
    /** Above the ground; empty where that is its z. */
    height: number[];
    spans: number[];
    plans: HeldPlan[];
  }[];
  stations: { id: string; path: number[] }[];
  targets: {
    id: string;
    enter_s: number;
    leave_s: number | null;
    revisit_s: number | null;
    path: number[];
    watched: number[];
    crossings: number[];
    patrol: PatrolHistory | null;
  }[];
  events: LoggedEvent[];
  /** Of the whole run. */
  event_counts: Record<string, number>;
  events_left_out: number;
  thinned_kinds: string[];
  alert_kinds: string[];
  charts: ChartData[];
  /** The file of the map and of each chart, by its name. */
  svg: Record<string, string>;
}

interface Setup {
  instance: string;
  scene: Scene;
  can_crash: boolean;
  can_pace: boolean;
  has_patrol: boolean;
  new_target: { min_speed_mps: number; max_speed_mps: number; revisit_s: number };
}

interface LiveVehicle extends Point {
  id: string;
  height_m: number;
  battery: number | null;
  memory: number | null;
  state: string;
  target: string;
  health: string;
  reason: string;
  linked: boolean;
  silent_s: number | null;
  recalled: boolean;
  in_service: boolean;
  drain_factor: number;
  activity: string;
  acknowledged: boolean;
  heard: boolean;
  approach: string;
  approach_words: string;
  sight: string;
  recalled_by_name: boolean;
  legs: Leg[];
}

interface LiveTarget extends Point {
  id: string;
  error_m: number | null;
  lost: boolean;
  revisit_s: number | null;
  due_s: number | null;
  crossing_s: number | null;
  vehicle: string;
  off_road: boolean;
  fix: (Point & { t: number }) | null;
  doubt: Doubt | null;
  patrol: (Belief & { priority: number; watcher: string }) | null;
}

interface LivePad {
  id: string;
  site: string;
  vehicle: string;
  occupied: boolean;
  in_service: boolean;
}

interface LiveSwap {
  vehicle: string;
  station: string;
  pad: string;
  stage: string;
  words: string;
  overdue: boolean;
  releasable: boolean;
  stop: string;
}

interface LiveStation extends Point {
  id: string;
  state: string;
  withdrawn: boolean;
  activity: string;
  pack_words: string;
}

interface Fleet {
  t: number;
  started: boolean;
  paused: boolean;
  speed: number | null;
  ended: boolean;
  replans: number;
  dropped: Record<string, number>;
  vehicles: LiveVehicle[];
  targets: LiveTarget[];
  pads: LivePad[];
  closed_stations: string[];
  swaps: LiveSwap[];
  stations: LiveStation[];
  alerts: LoggedEvent[];
}

interface LiveState {
  instance: string;
  may_command: boolean;
  clock_s: number;
  age_s: number;
  fleet: Fleet | null;
}

interface Reply {
  accepted: boolean;
  message: string;
}

interface Outcome {
  outcome: "done" | "not_done" | "unknown";
  message: string;
}

type Order = { command: string } & Record<string, string | number | boolean>;
