import { button, h, note, table } from "./dom.js";
import { count, ms, speaker, way } from "./format.js";

/** A mark as well as a color tells a status. @param {string} status */
export function badge(status) {
  return h("span", { class: `status ${status}` }, status);
}

/** A group is up only while all its legs are. @param {Standing[]} legs */
export function groupStatus(legs) {
  return ["blocked", "released", "pending", "down"].find((status) => legs.some((leg) => leg.status === status)) ?? "up";
}

/** Why a group, or a connection, is not up. @param {Standing[]} legs */
export function reasonOf(legs) {
  return legs.find(({ status, flow }) => (status === "blocked" || status === "down") && flow.reason)?.flow.reason ?? "";
}

/** @param {Hop[]} hops */
function wavelengths(hops) {
  const each = hops.map(({ wavelength }) => wavelength);
  return new Set(each).size === 1 ? String(each[0]) : each.join(" ");
}

/** @param {Network} network @param {string} title @param {Lightpath[]} lightpaths */
function chain(network, title, lightpaths) {
  const rows = lightpaths.map(({ id, hops }) => [id, wavelengths(hops), way(network, hops)]);
  return (
    lightpaths.length > 0 && h("div", { class: "chain" }, h("h3", {}, title), table(["Lightpath", "λ", "Route"], rows))
  );
}

/** @param {Network} network @param {Standing} standing @param {Lightpath[]} backup @returns {Child[]} */
export function flowDetails(network, { flow, status, route }, backup) {
  const facts = [
    count(flow.rate, "unit"),
    `protection: ${flow.protection}`,
    flow.setup !== null && `set up in ${ms(flow.setup)}`,
  ];
  return [
    h("p", {}, `${speaker(network, flow.source)} › ${speaker(network, flow.target)} `, badge(status)),
    note(facts.filter(Boolean).join(" · ")),
    status !== "up" && flow.reason !== "" && note(flow.reason),
    chain(network, status === "down" ? "Last route" : "Route", route),
    chain(network, "Backup", backup),
  ];
}

/**
 * @param {Network} network @param {Standing[]} legs @param {NonNullable<State["groups"]>[number] | undefined} group
 * @param {(chosen: Chosen) => void} choose
 * @returns {Child[]}
 */
export function groupDetails(network, legs, group, choose) {
  const members = legs[0].flow.members.map((node) => speaker(network, node));
  const rows = legs.map(({ flow, status, route }) => [
    h(
      "span",
      {},
      button(flow.id, () => choose({ kind: "flow", id: flow.id }), "link"),
      status !== "up" && badge(status),
    ),
    flow.tree || route.map(({ id }) => id).join(", "),
    route.map(({ hops }) => wavelengths(hops)).join(", "),
    route.map(({ hops }) => way(network, hops)).join(" | "),
  ]);
  return [
    h("p", {}, `${members.join(", ")} `, badge(groupStatus(legs))),
    group &&
      note(
        `${group.architecture} · ${count(group.rate, "unit")} from each member${group.hub ? ` · hub ${group.hub}` : ""}`,
      ),
    note(reasonOf(legs)),
    table(["Leg", "Over", "λ", "Route"], rows),
  ];
}
