const whole = d3.format(",");

/** A number of milliseconds, as exact as the terminal gives it. @param {number} millis */
export function digits(millis) {
  return d3.format(Math.abs(millis) < 1 && millis !== 0 ? ",.3f" : ",.2f")(millis);
}

/** @param {number} millis */
export function ms(millis) {
  return `${digits(millis)} ms`;
}

/** A time on the lab's clock. @param {number} millis */
export function clock(millis) {
  return `${d3.format(",.3f")(millis / 1000)} s`;
}

/** @param {number} number */
export function grouped(number) {
  return whole(number);
}

/** @param {number} number @param {string} noun */
export function count(number, noun) {
  return `${whole(number)} ${noun}${number === 1 ? "" : "s"}`;
}

/** @param {number} fraction */
export function percent(fraction) {
  return d3.format(fraction < 0.1 ? ".2~p" : ".0%")(fraction);
}

/** @param {string} text @param {number} most */
export function shorten(text, most) {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text;
}

/** @param {Network} network @param {number} index */
export function speaker(network, index) {
  return network.nodes[index]?.id ?? network.pce;
}

/** @param {Network} network @param {number} index */
export function linkName(network, index) {
  const { id, a, b } = network.links[index];
  const ends = [speaker(network, a), speaker(network, b)];
  return ends.every((end) => id.includes(end)) ? id : `${id} (${ends.join(" – ")})`;
}

/** A fault by its name, with the ends of a link whose id does not give them. @param {Network} network @param {string} name */
export function faultName(network, name) {
  const link = network.links.findIndex(({ id }) => id === name);
  return link < 0 ? name : linkName(network, link);
}

/** The nodes that light passes. The hops of a tree start anew at each fork. @param {Network} network @param {Hop[]} hops */
export function way(network, hops) {
  return hops
    .map((hop, index) => {
      const start = hops[index - 1]?.to === hop.from ? "" : `${index ? "; " : ""}${speaker(network, hop.from)}`;
      return `${start} › ${speaker(network, hop.to)}`;
    })
    .join("");
}

/** What a run says in the terminal too. @param {number} lag by how much timers were late on average */
export function busyHost(lag) {
  return lag > 1 ? `The machine was busy: each modeled delay ran ${ms(lag)} late on average.` : "";
}

/** @param {Network} network */
export function sizeOf(network) {
  return `${count(network.nodes.length, "node")}, ${count(network.links.length, "link")}`;
}

/** @param {Json} settings of a lab @param {Network} network */
export function labFacts(network, settings) {
  const delays = `${settings.propagation} µs/km, switch time ${settings.switch_time}`;
  return `${sizeOf(network)} · ${settings.runtime} runtime · ${delays} · PCE at ${settings.pce}`;
}
