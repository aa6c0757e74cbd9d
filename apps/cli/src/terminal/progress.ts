/** What a progress line needs of a stream. */
export interface Screen {
  /** Whether it is a terminal. */
  isTTY?: boolean;
  /** Its width. */
  columns?: number;
  /** Writes text at once. */
  write(text: string): unknown;
}

const QUIET_MILLISECONDS = 1000;
const REDRAW_MILLISECONDS = 100;

/** One line that says how far long work has come. It needs no escape codes, and writes only to a terminal. */
export class ProgressLine {
  private nextDraw: number;
  private task = "";
  private drawn = 0;

  /** `now` gives the time in milliseconds. */
  constructor(
    private readonly screen: Screen,
    private readonly now: () => number,
  ) {
    this.nextDraw = now() + QUIET_MILLISECONDS;
  }

  /** Shows the share of a task that is done, once the work has taken a second. */
  report(task: string, fraction: number): void {
    const isOutdated = this.drawn > 0 && task !== this.task;
    if (isOutdated || this.now() >= this.nextDraw) this.draw(task, `${task}… ${Math.floor(fraction * 100)}%`);
  }

  /** Shows at once a task that will be long and cannot report as it goes. */
  announce(task: string): void {
    this.draw(task, `${task}…`);
  }

  /** Rubs the line out, to make way for other output. */
  clear(): void {
    if (this.drawn > 0) this.screen.write(`\r${" ".repeat(this.drawn)}\r`);
    this.drawn = 0;
  }

  private draw(task: string, text: string): void {
    if (!this.screen.isTTY) return;
    // A line that wrapped could not be drawn over.
    const line = text.padEnd(this.drawn).slice(0, (this.screen.columns || Infinity) - 1);
    this.screen.write(`\r${line}`);
    this.task = task;
    this.drawn = line.length;
    this.nextDraw = this.now() + REDRAW_MILLISECONDS;
  }
}

/** The command's progress line, on standard error. */
export const progress = new ProgressLine(process.stderr, () => process.uptime() * 1000);
