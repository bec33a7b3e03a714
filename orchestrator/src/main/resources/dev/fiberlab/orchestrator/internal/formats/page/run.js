import { alarm, h, masthead, note, tiles } from "./dom.js";
import { busyHost, grouped, labFacts, ms } from "./format.js";
import { History } from "./history.js";
import { Holdings } from "./holdings.js";
import { Latencies } from "./latency.js";
import { restoredOf } from "./phases.js";
import { Theater } from "./theater.js";

/**
 * The report of a run. Each scene after the first is a trial of --cut-each, which begins where the first one ends.
 * @param {{network: Network, report: Json, state: State, scenes: Scene[], latencies: Distribution[], floor: {latencies: Distribution[], missing: string}}} data
 */
export function showRun({ network, report, state, scenes, latencies, floor }) {
  const history = new History().apply(scenes[0]);
  const end = history.at(Infinity, null).flows;
  const holdings = new Holdings(network, state);
  let trial = { scene: scenes[0], history };
  const historyOf = (/** @type {Scene} */ scene) => {
    if (scene === scenes[0]) return history;
    if (scene !== trial.scene) trial = { scene, history: new History(end).apply(scene) };
    return trial.history;
  };
  const acts = scenes.flatMap((scene) => scene.cuts.map((cut) => ({ cut, history: () => historyOf(scene) })));
  const laddersIn = (/** @type {Scene} */ scene, /** @type {string} */ id) =>
    Object.hasOwn(scene.ladders, id) ? scene.ladders[id] : [];
  const theater = new Theater(network, {
    live: false,
    trials: scenes.length > 1,
    history,
    acts: () => acts,
    holdings: (shown, time) => (time === Infinity || (shown !== history && time < shown.times[0]) ? holdings : null),
    ladders: async (id) =>
      scenes.flatMap((scene, index) =>
        laddersIn(scene, id).map((ladder) => (index ? { ...ladder, trial: scene.cuts[0].name } : ladder)),
      ),
  });
  const charts = new Latencies(
    floor.missing || "The floor is the same scenario in virtual time, where only propagation and switching take any.",
  );
  const { connections, groups, recovery, audit } = report;
  const restoration = report.latency_ms.restoration;
  /** @type {([Child, string] | false)[]} */
  const figures = [
    connections.requested > 0 && [
      `${grouped(connections.established)} of ${grouped(connections.requested)}`,
      "connections set up",
    ],
    groups.requested > 0 && [`${grouped(groups.established)} of ${grouped(groups.requested)}`, "groups set up"],
    recovery.affected > 0 && [`${grouped(recovery.restored)} of ${grouped(recovery.affected)}`, "restored"],
    restoration.count > 0 && [ms(restoration.p50), "median restoration"],
    [grouped(audit.violations), "audit violations"],
  ];
  const remarks = [
    busyHost(report.timer_lag_ms.mean),
    report.interrupted && "The run was interrupted.",
    scenes[0].shortened && "The run was long, so only its last part can be replayed.",
    report.clock_error_ms > 0 && `Times between machines can be off by ${ms(report.clock_error_ms)}.`,
  ];
  const hint = h(
    "div",
    { class: "hint" },
    note(["Click a fiber to see who holds its wavelengths.", ...remarks].filter(Boolean).join(" ")),
  );
  document.body.append(
    masthead(
      `${network.name}, a run`,
      `${labFacts(network, report.settings)} · seed ${report.seed}`,
      tiles(figures.filter((each) => each !== false)),
    ),
    alarm([...audit.findings, ...report.expectations.failures]) || "",
    theater.layOut(hint, null, charts.element),
  );
  charts.show(latencies, floor.latencies);
  theater.refresh();
  const mostTelling = d3.sort(
    acts,
    ({ cut }) => -restoredOf(cut.victims).length,
    ({ cut }) => -cut.victims.length,
  );
  theater.view(mostTelling[0] ?? null);
}
