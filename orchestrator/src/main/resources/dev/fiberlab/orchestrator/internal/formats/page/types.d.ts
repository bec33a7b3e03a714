// The shapes of the data that Java sends. Nodes and links are indexes, and times are milliseconds.

interface Network {
  name: string;
  capacity: number;
  nodes: { id: string; position: { x: number; y: number; planar: boolean } | null }[];
  links: Link[];
  pce: string;
}

interface Link {
  id: string;
  a: number;
  b: number;
  km: number;
  wavelengths: number;
  fibers: number;
  srlgs: string[];
  oneWay: boolean;
}

interface Hop {
  link: number;
  from: number;
  to: number;
  fiber: number;
  wavelength: number;
}

interface Lightpath {
  id: string;
  hops: Hop[];
}

interface Flow {
  id: string;
  source: number;
  target: number;
  rate: number;
  protection: string;
  group: string;
  tree: string;
  members: number[];
  setup: number | null;
  reason: string;
}

interface Change {
  at: number;
  flow: string;
  status: string;
  route: Lightpath[];
}

interface Victim {
  flow: string;
  outcome: string;
  switched: boolean;
  duration: number | null;
  phases: number[];
  reason: string;
}

interface Cut {
  name: string;
  at: number;
  repairedAt: number | null;
  dark: { link: number; fibers: number }[];
  victims: Victim[];
}

interface Rung {
  kind: string;
  lightpath: string;
  remark: string;
  from: number;
  to: number;
  sent: number;
  received: number | null;
}

interface Ladder {
  episode: string;
  cut: string | null;
  at: number;
  duration: number | null;
  /** The fault of the trial that it is from, which has a clock of its own. */
  trial?: string;
  way: number[];
  rungs: Rung[];
  holds: { node: number; from: number; until: number }[];
  bands: { phase: string; from: number; until: number }[];
}

interface Scene {
  whole: boolean;
  shortened: boolean;
  cursor: number;
  flows: Flow[];
  changes: Change[];
  cuts: Cut[];
  agents: { at: number; speaker: number; dead: boolean }[];
  ladders: Record<string, Ladder[]>;
}

interface Distribution {
  name: string;
  count: number;
  p50: number;
  p99: number;
  max: number;
  steps: number[];
}

interface News {
  events: number;

  scene: Scene;
  latencies: Distribution[];
  impairments: string[];
  trouble: string;
}

// state.json, which uses names.
interface NamedHop {
  link: string;
  from: string;
  to: string;
  fiber: number;
  wavelength: number;
}

interface State {
  lightpaths: { id: string; hops: NamedHop[]; backup?: NamedHop[] }[];
  light_trees?: { id: string; hops: NamedHop[] }[];
  connections: {
    id: string;
    source: string;
    target: string;
    rate: number;
    protection: string;
    status: string;
    working: string[];
    backup: string[];
    recovery: Record<string, string[]>;
  }[];
  groups?: {
    id: string;
    members: string[];
    rate: number;
    architecture: string;
    status: string;
    hub?: string;
    flows: { units: number; over: string }[];
  }[];
}

interface PlanReplay {
  failure: string;
  links: number[];
  chains: Record<number, number[]>;
  onBackup: number[];
}

// biome-ignore lint/suspicious/noExplicitAny: docs/reference/reports.md has the keys of report.json, which differ by command.
type Json = any;

// The page's own shapes.

interface Standing {
  flow: Flow;
  status: string;
  route: Lightpath[];
}

/** The network at one time. */
interface Moment {
  flows: Standing[];
  /** How many fibers of each cut link are dark, both directions counted. */
  dark: Map<number, number>;
  dead: Set<number>;
  /** The victims of the cut in view. */
  hit: Set<string>;
}

type Chosen = { kind: "link"; link: number } | { kind: "flow" | "group"; id: string };
type Point = [number, number];
type Child = Node | string | number | null | undefined | false;
// biome-ignore lint/suspicious/noExplicitAny: D3's selections are invariant in their element and their data.
type Drawing = d3.Selection<any, any, any, any>;
