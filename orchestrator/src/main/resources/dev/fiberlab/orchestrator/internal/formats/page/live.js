import { Controls } from "./controls.js";
import { h, masthead, note, refill, tiles } from "./dom.js";
import { busyHost, grouped, labFacts, speaker } from "./format.js";
import { History } from "./history.js";
import { Holdings } from "./holdings.js";
import { call, follow } from "./lab-client.js";
import { Latencies } from "./latency.js";
import { Theater } from "./theater.js";

/** The page of a lab that is up. @param {{name: string, network: Network, settings: Json}} lab */
export function showLab({ name, network, settings }) {
  const history = new History();
  const acts = () => history.cuts.map((cut) => ({ cut, history: () => history }));
  /** @type {Holdings | null} */
  let holdings = null;
  /** How many events the page has heard of, and had when it last asked for the holdings. */
  let [events, askedAt] = [0, 0];
  /** @type {Map<string, Ladder[]>} */
  const ladders = new Map();
  const theater = new Theater(network, {
    live: true,
    trials: false,
    history,
    acts,
    holdings: (_, time) => (time === Infinity ? holdings : null),
    ladders: async (id) => {
      await call(`ladders?id=${encodeURIComponent(id)}`).then((fresh) => ladders.set(id, fresh), ignore);
      return ladders.get(id);
    },
  });
  const controls = new Controls(network, settings, theater.explorer, history);
  const latencies = new Latencies(
    "Every sample since the lab started. The report of 'fiberlab down --out DIR' adds the floor.",
  );
  const banner = h("p", { id: "banner", class: "banner", role: "alert", hidden: true });
  const figures = h("div", { id: "figures" });
  const main = theater.layOut(controls.hint, controls.element, latencies.element);
  theater.timebar.append(controls.outcome);
  const lag = note();
  theater.phases.summary.append(lag);
  document.body.append(masthead(`${network.name}, lab ${name}`, labFacts(network, settings), figures), banner, main);

  /** Reading every switch is work for the agents, so it is done only for a selection. */
  async function readHoldings() {
    if (!theater.explorer.chosen || askedAt === events) return;
    const asked = events;
    askedAt = asked;
    const state = await call("state").catch(ignore);
    if (state && asked === events) {
      holdings = new Holdings(network, state);
      theater.redraw();
    }
  }

  /** @param {string} words @param {boolean} unusable */
  function warn(words, unusable) {
    if (banner.textContent !== words) banner.textContent = words;
    banner.hidden = words === "";
    if (controls.forms.disabled !== unusable) {
      controls.forms.disabled = unusable;
      theater.explorer.draw();
    }
  }

  /** @param {News} news */
  function update(news) {
    const latest = history.cuts.at(-1)?.at ?? -1;
    const opening = events === 0;
    events = news.events;
    holdings = null;
    history.apply(news.scene);
    theater.refresh();
    latencies.show(news.latencies, []);
    readHoldings();
    const fresh = acts().findLast(({ cut }) => cut.at > latest && cut.victims.length > 0);
    if (fresh) call("lag").then((millis) => refill(lag, busyHost(millis)), ignore);
    const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    if (fresh && !opening && !calm && (theater.isPresent || theater.player.isPlaying)) theater.replay(fresh);
  }

  theater.explorer.onChoice = () => {
    theater.explain();
    readHoldings();
  };
  follow(
    (news) => {
      if (news.events !== events || events === 0) update(news);
      const now = history.at(Infinity, null);
      const total = (/** @type {string} */ status) =>
        grouped(now.flows.filter((each) => each.status === status).length);
      refill(
        figures,
        tiles([
          [total("up"), "up"],
          [total("down"), "down"],
          [total("blocked"), "blocked"],
          [now.dark.size, "cut"],
        ]),
      );
      const faults = [...[...now.dead].map((dead) => `${speaker(network, dead)} has crashed`), ...news.impairments];
      if (news.trouble) warn(`The lab is in trouble: ${news.trouble}`, true);
      else warn(faults.length ? `Control plane: ${faults.join("; ")}.` : "", false);
    },
    () =>
      warn(
        "The lab has gone away. This is the last that was seen of it. 'fiberlab up' starts a new one, at a new address.",
        true,
      ),
  );
}

/** The banner tells of a lab that does not answer. */
function ignore() {
  return null;
}
