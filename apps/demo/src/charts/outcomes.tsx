import { plot, rectY, ruleY } from "@observablehq/plot";
import type { HistogramBar } from "@pandora-search/worksheet";
import { useEffect, useRef, type ReactElement } from "react";

/** A histogram of simulated outcomes, drawn to the width that it is given. */
export default function Outcomes({ bars }: { bars: HistogramBar[] }): ReactElement {
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = holder.current!;
    // A bar for a single outcome has no width of its own.
    const margin = (bars.length > 0 ? bars[bars.length - 1].to - bars[0].from : 0) / 60 || 0.5;
    const pad = ({ from, to }: HistogramBar): number => (from === to ? margin : 0);
    const observer = new ResizeObserver(() => {
      // A chart that is hidden, or has just been removed, has no width.
      if (element.clientWidth < 100) return;
      const chart = plot({
        width: element.clientWidth,
        height: 220,
        marginBottom: 38,
        style: { fontFamily: "inherit", fontSize: "12px" },
        x: { label: "Outcome against taking none, after costs", labelAnchor: "center", labelArrow: false, ticks: 5 },
        y: { label: null, tickFormat: "%", grid: true, ticks: 4 },
        marks: [
          rectY(bars, {
            x1: (bar: HistogramBar) => bar.from - pad(bar),
            x2: (bar: HistogramBar) => bar.to + pad(bar),
            y: "share",
            fill: "var(--accent)",
            insetLeft: 1,
            title: "label",
          }),
          ruleY([0]),
        ],
      });
      chart.setAttribute("aria-hidden", "true");
      element.replaceChildren(chart);
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [bars]);
  const words = bars.map(({ label, share }) => `${label}: ${Math.round(100 * share)}%`).join("; ");
  return <div ref={holder} className="chart" role="img" aria-label={`Simulated outcomes. ${words}`} />;
}
