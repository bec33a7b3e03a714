/** @type {Record<string, Point>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * Makes the nodes and links of a map one stop for the Tab key, among which the arrow keys move.
 * @param {SVGElement[]} targets
 * @param {(target: number) => Point} placeOf
 * @param {(target: number) => void} reveal brings it into view
 */
export function steerByKeys(targets, placeOf, reveal) {
  let current = 0;
  targets.forEach((target, index) => {
    target.tabIndex = index === 0 ? 0 : -1;
    target.addEventListener("focus", () => {
      targets[current].tabIndex = -1;
      target.tabIndex = 0;
      current = index;
    });
    target.addEventListener("keydown", (event) => {
      const step = { PageDown: 1, PageUp: targets.length - 1 }[event.key];
      if (event.key in ARROWS || step !== undefined) {
        const next = step === undefined ? nearest(index, ARROWS[event.key]) : (index + step) % targets.length;
        reveal(next);
        targets[next].focus({ preventScroll: true });
      } else if (event.key === "Enter" || event.key === " ") {
        target.dispatchEvent(new MouseEvent("click", { shiftKey: event.shiftKey }));
      } else {
        return;
      }
      event.preventDefault();
    });
  });

  /** @param {number} from @param {Point} direction */
  function nearest(from, [dx, dy]) {
    const [x, y] = placeOf(from);
    const costs = targets.map((_, index) => {
      const [otherX, otherY] = placeOf(index);
      const ahead = (otherX - x) * dx + (otherY - y) * dy;
      return ahead > 0 ? ahead + 2 * Math.abs((otherX - x) * dy + (otherY - y) * dx) : undefined;
    });
    const best = d3.minIndex(costs);
    return best < 0 ? from : best;
  }
}
