import { button, h } from "./dom.js";

const STEPS = 1000;

/** A slider over a stretch of time, which can play by itself. */
export class Player {
  /** From 0 to 1. */
  position = 1;
  #frame = 0;

  /** @param {() => void} onMove @param {() => void} onPlay called instead of playing, when the button is pressed */
  constructor(onMove, onPlay) {
    this.onMove = onMove;
    this.button = button("Replay", () => (this.#frame ? this.stop() : onPlay()), "play");
    this.slider = h("input", { id: "time", type: "range", max: STEPS, value: STEPS, "aria-label": "Time" });
    this.slider.addEventListener("input", () => {
      this.stop();
      this.position = this.slider.valueAsNumber / STEPS;
      onMove();
    });
  }

  get isPlaying() {
    return this.#frame !== 0;
  }

  /** @param {number} position */
  moveTo(position) {
    this.position = position;
    this.slider.valueAsNumber = position * STEPS;
    this.onMove();
  }

  /** Goes on from where it is, or from the start if that is the end. @param {number} millis for the whole @param {() => void} onEnd */
  play(millis, onEnd = () => {}) {
    this.stop();
    const start = performance.now() - (this.position % 1) * millis;
    const advance = () => {
      const position = Math.min(1, (performance.now() - start) / millis);
      this.#frame = requestAnimationFrame(advance);
      if (position === 1) this.stop();
      this.moveTo(position);
      if (position === 1) onEnd();
    };
    this.button.textContent = "Pause";
    advance();
  }

  stop() {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    this.button.textContent = "Replay";
  }
}
