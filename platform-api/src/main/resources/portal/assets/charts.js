// Draws what Chart.java describes. Plots differ by dash as well as by colour.
import "/assets/chart.js/dist/chart.umd.min.js";

const COLOURS = ["#0b6a93", "#b3490b", "#2c7a4b", "#6b4c9a", "#4f5f6a"];
const DASHES = [[], [7, 4], [2, 3], [10, 3, 2, 3]];
const BAND = "#f2b84b70";

/** A merit order: each row spans its width, and bars return to the axis between rows. */
function spans(drawing, values, separate) {
  let x = 0;
  return values.flatMap((y, row) => {
    const [from, to] = [x, (x += drawing.widths[row])];
    const top = [{ x: from, y, row }, { x: to, y, row }];
    return separate && y !== null ? [{ x: from, y: 0, row, foot: true }, ...top, { x: to, y: 0, row, foot: true }] : top;
  });
}

function dataset(drawing, plot, index) {
  const colour = COLOURS[index % COLOURS.length];
  const wide = drawing.widths != null;
  const base = { label: plot.label, data: wide ? spans(drawing, plot.values, plot.kind === "bars") : plot.values, pointRadius: 0 };
  if (plot.kind === "band") {
    const shape = wide ? { type: "line", fill: "origin" } : { type: "bar", grouped: false, barPercentage: 1, categoryPercentage: 1, inflateAmount: 0.5 };
    return { ...base, ...shape, yAxisID: "band", backgroundColor: BAND, borderWidth: 0, order: 3, silent: true, pointStyle: "rect" };
  }
  if (plot.kind === "bars") {
    const shape = wide ? { type: "line", fill: "origin", backgroundColor: colour + "55", borderWidth: 1 } : { type: "bar", backgroundColor: colour, maxBarThickness: 48 };
    return { ...base, ...shape, borderColor: colour, order: 2, pointStyle: "rect" };
  }
  const lines = drawing.plots.filter((other) => other.kind === "line" || other.kind === "steps");
  return {
    ...base, type: "line", borderColor: colour, backgroundColor: colour, borderWidth: plot.values.length > 300 ? 1.25 : 2, order: 1,
    pointRadius: !wide && plot.values.length === 1 ? 4 : 0, pointStyle: plot.values.length === 1 ? "circle" : "line",
    borderDash: DASHES[lines.indexOf(plot) % DASHES.length], stepped: plot.kind === "steps" && !wide && "middle",
  };
}

function mark(drawing, { label, value, upright }, index) {
  const end = Math.max(drawing.widths?.reduce((sum, width) => sum + width, 0) ?? 0, ...drawing.marks.map((one) => (one.upright ? one.value : 0)));
  const level = drawing.widths ? [{ x: 0, y: value }, { x: end, y: value }] : drawing.labels.map(() => value);
  return {
    type: "line", label, data: upright ? [{ x: value, y: 0 }, { x: value, y: 1 }] : level, yAxisID: upright ? "band" : "y",
    borderColor: "#17232b", borderWidth: 1.5, borderDash: DASHES[1 + (index % 3)], pointRadius: 0, pointStyle: "line", order: 0, silent: true,
  };
}

function draw(canvas) {
  const drawing = JSON.parse(canvas.dataset.chart);
  const coloured = drawing.plots.filter((plot) => plot.kind !== "band");
  const title = (text) => ({ display: Boolean(text), text });
  const x = drawing.widths
    ? { type: "linear", min: 0, title: title(drawing.widthUnit) }
    : { type: "category", ticks: { maxRotation: 0, autoSkipPadding: 24 } };
  new Chart(canvas, {
    type: "line",
    data: {
      labels: drawing.widths ? undefined : drawing.labels,
      datasets: [
        ...drawing.plots.map((plot) => dataset(drawing, plot, coloured.indexOf(plot))),
        ...drawing.marks.map((one, index) => mark(drawing, one, index)),
      ],
    },
    options: {
      locale: drawing.locale, animation: false, maintainAspectRatio: false,
      interaction: { mode: drawing.widths ? "nearest" : "index", intersect: false },
      scales: {
        x: { ...x, grid: { display: false }, offset: !drawing.widths && drawing.plots.some((plot) => plot.kind === "bars" || plot.kind === "band") },
        y: { beginAtZero: true, title: title(drawing.unit), grid: { color: "#e9edf0" } },
        band: { axis: "y", display: false, min: 0, max: 1 },
      },
      plugins: {
        legend: { position: "bottom", labels: { usePointStyle: true, pointStyleWidth: 24, sort: (a, b) => a.datasetIndex - b.datasetIndex } },
        tooltip: {
          filter: (item) => !item.dataset.silent && !item.raw?.foot && item.parsed.y !== null,
          callbacks: {
            title: ([item]) => item && drawing.labels[item.raw?.row ?? item.dataIndex],
            label: (item) => `${item.dataset.label}: ${item.formattedValue} ${drawing.unit}`,
          },
        },
      },
    },
  });
}

export function drawAll() {
  Chart.defaults.font.size = 14;
  Chart.defaults.color = "#3d4b55";
  Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;
  document.querySelectorAll("[data-chart]").forEach(draw);
}
