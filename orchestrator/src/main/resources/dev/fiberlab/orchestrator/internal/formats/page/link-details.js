import { button, h, note, table } from "./dom.js";
import { count, grouped, speaker } from "./format.js";

/** @typedef {{hop: Hop, lightpaths: Set<string>, units: number, working: Map<string, Chosen>, backup: Map<string, Chosen>, spare: boolean}} Channel */

/** The wavelengths of a link that anything holds. @param {number} link @param {Moment} moment @param {import("./holdings.js").Holdings | null} holdings */
function channelsOf(link, moment, holdings) {
  /** @type {Map<string, Channel>} */
  const channels = new Map();
  const on = (/** @type {Hop[]} */ hops) =>
    hops
      .filter((hop) => hop.link === link)
      .map((hop) => {
        const key = `${hop.from} ${hop.fiber} ${hop.wavelength}`;
        const channel = channels.get(key) ?? {
          hop,
          lightpaths: new Set(),
          units: 0,
          working: new Map(),
          backup: new Map(),
          spare: false,
        };
        channels.set(key, channel);
        return channel;
      });
  for (const { flow, route } of moment.flows.filter(({ status }) => status === "up")) {
    for (const { id, hops } of route) {
      for (const channel of on(hops)) {
        channel.lightpaths.add(flow.tree || id);
        channel.units = flow.tree ? flow.rate : channel.units + flow.rate;
        channel.working.set(flow.group || flow.id, { kind: flow.group ? "group" : "flow", id: flow.group || flow.id });
      }
    }
  }
  for (const { id, hops, backup } of holdings?.lightpaths.values() ?? []) {
    for (const channel of on(hops)) if (channel.lightpaths.size === 0) channel.lightpaths.add(id);
    for (const channel of on(backup).filter(({ working }) => working.size === 0)) {
      channel.lightpaths.add(id);
      channel.spare = true;
    }
  }
  for (const { id, backup, recovery } of holdings?.connections.values() ?? []) {
    const hops = holdings?.chain([...backup, ...Object.values(recovery).flat()]).flatMap((lightpath) => lightpath.hops);
    for (const channel of on(hops ?? [])) if (!channel.working.has(id)) channel.backup.set(id, { kind: "flow", id });
  }
  return d3.sort(
    channels.values(),
    ({ hop }) => hop.fiber,
    ({ hop }) => hop.wavelength,
  );
}

/**
 * @param {Network} network @param {number} index @param {Moment} moment
 * @param {import("./holdings.js").Holdings | null} holdings @param {(chosen: Chosen) => void} choose
 * @returns {Child[]}
 */
export function linkDetails(network, index, moment, holdings, choose) {
  const link = network.links[index];
  const channels = channelsOf(index, moment, holdings);
  const names = (/** @type {Map<string, Chosen>} */ holders) =>
    [...holders].flatMap(([id, chosen]) => [button(id, () => choose(chosen), "link"), " "]);
  const holders = (/** @type {Channel} */ { working, backup, spare }) =>
    h(
      "span",
      {},
      ...names(working),
      backup.size > 0 && (working.size > 0 ? "· backup of " : "backup of "),
      ...names(backup),
      working.size + backup.size === 0 && (spare ? "the lightpath's backup" : "idle"),
    );
  const direction = (/** @type {number} */ from, /** @type {number} */ to) => {
    const held = channels.filter(({ hop }) => hop.from === from);
    const rows = held.map((channel) => [
      (link.fibers > 1 ? `${channel.hop.fiber}/` : "") + channel.hop.wavelength,
      [...channel.lightpaths].join(", "),
      channel.units,
      holders(channel),
    ]);
    return [
      h(
        "h3",
        {},
        `${speaker(network, from)} › ${speaker(network, to)}: ${held.length} of ${link.wavelengths * link.fibers} held`,
      ),
      held.length > 0 && table([link.fibers > 1 ? "#Fiber/λ" : "#λ", "Lightpath", "#Units", "Held by"], rows),
    ];
  };
  const facts = [
    `${grouped(Math.round(link.km))} km`,
    `${count(link.fibers, "fiber")} of ${count(link.wavelengths, "wavelength")} ${link.oneWay ? "one way" : "each way"}`,
    link.srlgs.length > 0 && `SRLG ${link.srlgs.join(", ")}`,
    moment.dark.has(index) && "cut",
  ];
  return [
    note(facts.filter(Boolean).join(" · ")),
    ...direction(link.a, link.b),
    ...(link.oneWay ? [] : direction(link.b, link.a)),
  ];
}
