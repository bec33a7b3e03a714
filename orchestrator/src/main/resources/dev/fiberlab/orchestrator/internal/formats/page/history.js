/** Before anything is known. @type {Moment} */
export const EMPTY = { flows: [], dark: new Map(), dead: new Set(), hit: new Set() };

/** What happened in one lab, from which any moment can be had. */
export class History {
  /** @type {Map<string, {flow: Flow, changes: Change[]}>} */
  lives = new Map();
  /** @type {Cut[]} */
  cuts = [];
  /** @type {Scene["agents"]} */
  agents = [];
  /** The times at which anything on the map changes, in order. @type {number[]} */
  times = [];
  /** @type {number[]} */
  #changeTimes = [];

  /** @param {Standing[]} before the flows that were there before the first scene */
  constructor(before = []) {
    this.before = before;
  }

  /** @param {Scene} scene */
  apply(scene) {
    if (scene.whole) {
      this.lives = new Map(
        this.before.map(({ flow, status, route }) => [
          flow.id,
          { flow, changes: [{ at: -Infinity, flow: flow.id, status, route }] },
        ]),
      );
      this.#changeTimes = [];
    }
    for (const flow of scene.flows) this.lives.set(flow.id, { flow, changes: this.lives.get(flow.id)?.changes ?? [] });
    for (const change of scene.changes) {
      this.lives.get(change.flow)?.changes.push(change);
      this.#changeTimes.push(change.at);
    }
    this.cuts = scene.cuts;
    this.agents = scene.agents;
    const faults = this.cuts.flatMap(({ at, repairedAt }) => (repairedAt === null ? [at] : [at, repairedAt]));
    this.times = [...this.#changeTimes, ...faults, ...this.agents.map(({ at }) => at)].sort((a, b) => a - b);
    return this;
  }

  /** @param {number} time */
  openCuts(time) {
    return this.cuts.filter((cut) => cut.at <= time && (cut.repairedAt === null || cut.repairedAt > time));
  }

  /** @param {number} time @param {Cut | null} focus the cut whose victims stand out @returns {Moment} */
  at(time, focus) {
    const flows = [];
    for (const { flow, changes } of this.lives.values()) {
      let index = changes.length - 1;
      while (index >= 0 && changes[index].at > time) index--;
      if (index >= 0) flows.push({ flow, status: changes[index].status, route: changes[index].route });
    }
    const dark = d3.rollup(
      this.openCuts(time).flatMap((cut) => cut.dark),
      (sets) => d3.sum(sets, (set) => set.fibers),
      (set) => set.link,
    );
    const dead = new Set();
    for (const agent of this.agents.filter(({ at }) => at <= time)) {
      if (agent.dead) dead.add(agent.speaker);
      else dead.delete(agent.speaker);
    }
    const hit = new Set(focus && focus.at <= time ? focus.victims.map(({ flow }) => flow) : []);
    return { flows, dark, dead, hit };
  }
}
