/** What state.json knows beyond the routes in use: backups, idle lightpaths, and the makeup of groups. */
export class Holdings {
  /** @param {Network} network @param {State} state */
  constructor(network, state) {
    this.nodes = new Map(network.nodes.map(({ id }, index) => [id, index]));
    const links = new Map(network.links.map(({ id }, index) => [id, index]));
    const resolve = (/** @type {NamedHop[]} */ hops) =>
      hops.map((hop) => ({ ...hop, link: links.get(hop.link) ?? 0, from: this.node(hop.from), to: this.node(hop.to) }));
    /** @type {State["lightpaths"]} */
    const all = [...state.lightpaths, ...(state.light_trees ?? [])];
    this.lightpaths = new Map(
      all.map(({ id, hops, backup }) => [id, { id, hops: resolve(hops), backup: resolve(backup ?? []) }]),
    );
    this.connections = new Map(state.connections.map((connection) => [connection.id, connection]));
    this.groups = new Map(state.groups?.map((group) => [group.id, group]));
  }

  /** @param {string} name */
  node(name) {
    return this.nodes.get(name) ?? 0;
  }

  /** @param {string[]} ids @returns {Lightpath[]} */
  chain(ids) {
    return ids.flatMap((id) => this.lightpaths.get(id) ?? []);
  }

  /** A connection's own backup, or else those of the lightpaths under it. @param {Standing} standing @returns {Lightpath[]} */
  backupOf({ flow, route }) {
    const own = this.chain(this.connections.get(flow.id)?.backup ?? []);
    const below = route.map(({ id }) => ({ id, hops: this.lightpaths.get(id)?.backup ?? [] }));
    return [...own, ...below].filter(({ hops }) => hops.length > 0 && route.every((used) => used.hops !== hops));
  }
}
