import { arcOf, fibersOf, shares, unitsByArc } from "./load.js";

/** @typedef {{name: string, links: number[], moved: Map<number, Standing>}} Failure what becomes of the flows that it hits, by their index */

/** A plan as flows, with no failure and under each. */
export class Design {
  /** @param {Network} network @param {State} state @param {import("./holdings.js").Holdings} holdings @param {PlanReplay[]} replays @param {Json[]} blocked */
  constructor(network, state, holdings, replays, blocked) {
    this.network = network;
    const reasons = new Map(blocked.map(({ id, reason }) => [id, reason]));
    const plain = { group: "", tree: "", members: [], setup: null, protection: "restore" };
    /** @type {Standing[]} */
    const connections = state.connections.map(({ id, source, target, rate, protection, status, working }) => ({
      flow: {
        ...plain,
        id,
        source: holdings.node(source),
        target: holdings.node(target),
        rate,
        protection,
        reason: reasons.get(id) ?? "",
      },
      status,
      route: holdings.chain(working),
    }));
    const legs = (state.groups ?? []).flatMap(({ id, members, status, flows }) => {
      const leg = {
        ...plain,
        group: id,
        members: members.map((member) => holdings.node(member)),
        reason: reasons.get(id) ?? "",
      };
      if (flows.length === 0) {
        const [source, ...targets] = leg.members;
        return targets.map((target) => ({
          flow: { ...leg, id: `${id}/${target}`, source, target, rate: 0 },
          status,
          route: [],
        }));
      }
      return d3
        .rollups(
          flows,
          (same) => d3.sum(same, ({ units }) => units),
          ({ over }) => over,
        )
        .map(([over, rate]) => {
          const route = holdings.chain([over]);
          const { hops } = route[0];
          return {
            flow: { ...leg, id: `${id}/${over}`, source: hops[0].from, target: hops[hops.length - 1].to, rate },
            status,
            route,
          };
        });
    });
    this.flows = [...connections, ...legs];
    this.units = unitsByArc(network, this.flows);
    const lightpaths = [...holdings.lightpaths.values()];
    /** @type {Failure[]} */
    this.failures = replays.length ? replays.map((replay) => this.#replayed(replay, lightpaths)) : this.#unrepaired();
  }

  /** @param {PlanReplay} replay @param {{id: string, hops: Hop[], backup: Hop[]}[]} lightpaths */
  #replayed({ failure, links, chains, onBackup }, lightpaths) {
    const moved = new Map();
    for (const [demand, chain] of Object.entries(chains)) {
      const before = this.flows[Number(demand)];
      const route = chain.map((index) => ({
        id: lightpaths[index].id,
        hops: lightpaths[index][onBackup.includes(index) ? "backup" : "hops"],
      }));
      moved.set(Number(demand), route.length ? { ...before, route } : { ...before, status: "down" });
    }
    return { name: failure, links, moved };
  }

  /** A plan for groups stores no recovery, so all that crosses a cut goes dark. */
  #unrepaired() {
    const failures = this.network.links.map(({ id }, link) => ({ name: id, links: [link], moved: new Map() }));
    this.flows.forEach((standing, index) => {
      for (const { link } of standing.route.flatMap(({ hops }) => hops))
        failures[link].moved.set(index, { ...standing, status: "down" });
    });
    return failures;
  }

  /** @param {Failure | undefined} failure @returns {Moment} */
  under(failure) {
    return {
      flows: this.flows.map((standing, index) => failure?.moved.get(index) ?? standing),
      dark: new Map(failure?.links.map((link) => [link, fibersOf(this.network.links[link])])),
      dead: new Set(),
      hit: new Set([...(failure?.moved.values() ?? [])].map(({ flow }) => flow.id)),
    };
  }

  /** The fullest link, and the share of it that is in use. @param {Failure | undefined} failure */
  peak(failure) {
    const units = this.units.slice();
    const shift = (/** @type {Standing} */ { flow, route, status }, /** @type {number} */ sign) => {
      for (const hop of status === "up" ? route.flatMap(({ hops }) => hops) : [])
        units[arcOf(this.network, hop)] += sign * flow.rate;
    };
    for (const [index, standing] of failure?.moved ?? []) {
      shift(this.flows[index], -1);
      shift(standing, 1);
    }
    const loads = shares(this.network, units, this.network.capacity);
    return { link: d3.maxIndex(loads), load: d3.max(loads) ?? 0 };
  }
}
