// Charts against depth, the soil column and the plan of piles, as SVG. A point is [value, depth].
import { $, make, shape, swatch } from "/dom.js";
import { say } from "/words.js";

const SOILS = { clay: "#cfdde9", sand: "#f8ebb8", gravel: "#dfc7a8", rock: "#bdbdbd", other: "#fff" };
const figure = (value) => value.toLocaleString("en", Math.abs(value) < 1000 ? { maximumSignificantDigits: 4 } : { maximumFractionDigits: 0 });
const scale = (from, to, start, end) => (value) => start + ((value - from) / (to - from || 1)) * (end - start);
const line = (x1, y1, x2, y2, stroke, more = {}) => shape("line", { x1, y1, x2, y2, stroke, ...more });
const text = (x, y, anchor, words) => shape("text", { x, y, "text-anchor": anchor }, words);

function ticks(from, to, most) {
  const rough = (to - from || 1) / most;
  const step = [1, 2, 5, 10].map((each) => each * 10 ** Math.floor(Math.log10(rough))).find((each) => each >= rough);
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step + 1e-9) - first + 1 }, (_, n) => (first + n) * step);
}

// A gap in the values breaks the line.
const path = (points, x, y) => points.map(([value, depth], n) => (value === null ? "" : `${points[n - 1]?.[0] == null ? "M" : "L"}${x(value).toFixed(1)} ${y(depth).toFixed(1)}`)).join("");

// Values are read at a depth that the server computed, and never between two.
function reading({ series, dots }, depth) {
  const nearest = (points) => points.reduce((best, point) => (Math.abs(point[1] - depth) < Math.abs(best[1] - depth) ? point : best));
  const isStepped = series.every(({ points }) => points.every((point, n) => n % 2 === 0 || point[0] === points[n - 1][0])) && !dots;
  const at = isStepped ? depth : nearest(series[0].points)[1];
  const valueOf = ({ points }) => {
    if (isStepped) return points.find((point, n) => n % 2 === 1 && points[n - 1][1] <= at && at < point[1])?.[0];
    const point = nearest(points);
    return Math.abs(point[1] - at) < 1e-6 ? point[0] : null;
  };
  return { at, values: series.map((each) => [each, valueOf(each) ?? null]) };
}

function showTip(lines, left, top) {
  const tip = $("#tooltip");
  tip.replaceChildren(...lines.map((parts) => make("div", {}, ...parts)));
  tip.hidden = false;
  tip.style.left = `${left + 16 + tip.offsetWidth > innerWidth ? left - 16 - tip.offsetWidth : left + 16}px`;
  tip.style.top = `${Math.max(Math.min(top + 12, innerHeight - tip.offsetHeight - 4), 0)}px`;
}

const hideTip = () => ($("#tooltip").hidden = true);

function depthChart(chart, width) {
  const { title, unit, series, tip, line: mark, end, dots } = chart;
  const [height, left, top] = [Math.min(Math.max(width, 320), 400), 46, 8];
  const points = series.flatMap((each) => each.points).filter(([value]) => value !== null);
  const [low, deepest] = [Math.min(0, ...points.map(([value]) => value)) * 1.05, Math.max(tip ?? 0, ...points.map(([, depth]) => depth)) * 1.03];
  const high = end ?? Math.max(0, ...points.map(([value]) => value)) * 1.05;
  const [right, bottom] = [width - 22, height - 40];
  const [wide, y] = [scale(low, high, left, right), scale(0, deepest, top, bottom)];
  const x = (value) => wide(Math.min(value, high));
  const cursor = line(left, 0, right, 0, "#0b5cad", { visibility: "hidden" });
  const svg = shape(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, role: "img", tabindex: 0, "aria-label": `${title}. ${say("arrowKeys")}` },
    ...ticks(low, high, width / 62).flatMap((each) => [line(x(each), top, x(each), bottom, each ? "#dde1e6" : "#555"), text(x(each), bottom + 16, "middle", figure(each))]),
    ...ticks(0, deepest, 7).flatMap((each) => [line(left, y(each), right, y(each), each ? "#dde1e6" : "#555"), text(left - 6, y(each) + 4, "end", figure(each))]),
    text((left + right) / 2, height - 5, "middle", unit),
    shape("text", { transform: `translate(13 ${(top + bottom) / 2}) rotate(-90)`, "text-anchor": "middle" }, say("depth")),
    ...(tip === null ? [] : [line(left, y(tip), right, y(tip), "#555", { "stroke-dasharray": "5 3" }), text(left + 4, y(tip) - 4, "start", say("tip"))]),
    ...(mark == null ? [] : [line(x(mark), top, x(mark), bottom, "#a11d1d")]),
    ...series.map(({ points, colour, dashed }) => shape("path", { d: path(points, x, y), fill: "none", stroke: colour, "stroke-width": 2, "stroke-dasharray": dashed ? "6 3" : "none" })),
    ...(dots ? series : []).flatMap(({ points, colour }) =>
      points.filter(([value]) => value !== null).map(([value, depth]) => shape("circle", { cx: x(value), cy: y(depth), r: 3.5, stroke: colour, fill: value > high ? "#fff" : colour })),
    ),
    cursor,
  );
  let depth = tip ?? 0;
  const read = (wanted, across) => {
    depth = Math.min(Math.max(wanted, 0), deepest);
    const [{ at, values }, box] = [reading(chart, depth), svg.getBoundingClientRect()];
    for (const [name, value] of Object.entries({ y1: y(at), y2: y(at), visibility: "visible" })) cursor.setAttribute(name, value);
    const lines = values.map(([each, value]) => [swatch(each.colour, each.dashed), `${each.name}: ${value === null ? "—" : `${figure(value)} ${unit}`}`]);
    showTip([[`${say("depth")} ${at.toFixed(2)}`], ...lines], across ?? box.left + box.width / 2, box.top + (y(at) * box.height) / height);
  };
  svg.onpointermove = ({ clientX, clientY }) => {
    const box = svg.getBoundingClientRect();
    read(scale(top, bottom, 0, deepest)(((clientY - box.top) * height) / box.height), clientX);
  };
  svg.onkeydown = (event) => {
    const step = { ArrowUp: -0.5, ArrowDown: 0.5 }[event.key];
    if (step) (event.preventDefault(), read(depth + step));
  };
  svg.onpointerleave = svg.onblur = () => (hideTip(), cursor.setAttribute("visibility", "hidden"));
  const legend = series.flatMap(({ name, colour, dashed }) => [make("span", {}, swatch(colour, dashed), name), " "]);
  return make("figure", { className: "chart" }, make("figcaption", {}, title), svg, make("p", { className: "legend" }, ...legend));
}

export function showCharts(charts) {
  const holder = $("#charts");
  const across = innerWidth >= 1800 ? 1 : Math.max(Math.min(Math.floor((holder.clientWidth + 16) / 326), charts.length), 1);
  const width = Math.min((holder.clientWidth - 16 * (across - 1)) / across, 620);
  hideTip();
  holder.replaceChildren(...charts.map((chart) => depthChart(chart, width)));
}

export function showColumn(column) {
  if (!column) return $("#column").replaceChildren();
  const { layers, tests, pile, water } = column;
  const [height, deepest] = [Math.min(Math.max(layers.length * 26 + 40, 280), 560), layers.at(-1).bottom];
  const most = Math.max(50, ...layers.map(({ N }) => N ?? 0), ...tests.map(([N]) => N));
  const [x, y] = [scale(0, most, 72, 126), scale(0, deepest, 18, height - 6)];
  const layerOf = ({ top, bottom, soil, name, N }, n) =>
    shape(
      "g",
      {},
      shape("title", {}, `${n + 1} ${name}  ${top}–${bottom} m  N = ${N === null ? "—" : figure(N)}`),
      shape("rect", { x: 24, y: y(top), width: 30, height: y(bottom) - y(top), fill: SOILS[soil], stroke: "#555", "stroke-width": 0.6 }),
      ...(y(bottom) - y(top) > 11 ? [text(39, (y(top) + y(bottom)) / 2 + 4, "middle", n + 1)] : []),
    );
  const steps = layers.flatMap(({ N, top, bottom }) => [[N, top], [N, bottom]]);
  $("#column").replaceChildren(
    shape(
      "svg",
      { width: 134, height, role: "img", "aria-label": say("column") },
      ...ticks(0, deepest, 8).map((each) => text(20, y(each) + 4, "end", figure(each))),
      ...layers.map(layerOf),
      ...(pile ? [shape("rect", { x: 58, y: y(pile[0]), width: 9, height: Math.max(y(Math.min(pile[1], deepest)) - y(pile[0]), 0), fill: "#24466b" })] : []),
      ...[0, 50].flatMap((N) => [line(x(N), y(0), x(N), y(deepest), "#bbb"), text(x(N), 12, "middle", N)]),
      text(x(25), 12, "middle", "N"),
      text(20, 10, "end", "m"),
      shape("path", { d: path(steps, x, y), fill: "none", stroke: "#5b738d", "stroke-width": 2 }),
      ...tests.map(([N, depth]) => shape("circle", { cx: x(N), cy: y(depth), r: 1.8 }, shape("title", {}, `${depth} m  N = ${figure(N)}`))),
      ...(water == null || water < 0 ? [] : [line(24, y(water), 128, y(water), "#1f6fb2"), text(112, y(water) - 1, "middle", "▽")]),
    ),
  );
}

export function showPlan(plan) {
  if (!plan) return $("#plan").replaceChildren();
  const reach = Math.max(...plan.piles.flat().map(Math.abs)) + plan.diameter;
  const [x, y] = [scale(-reach, reach, 4, 156), scale(-reach, reach, 156, 4)];
  const pile = ([across, along]) =>
    shape("circle", { cx: x(across), cy: y(along), r: x(plan.diameter / 2) - x(0), fill: "#dfe6ee", stroke: "#24466b" }, shape("title", {}, `x = ${across} m`));
  const axes = [line(0, 80, 160, 80, "#999"), line(80, 0, 80, 160, "#999"), text(168, 84, "middle", "x"), text(88, 10, "middle", "y")];
  $("#plan").replaceChildren(shape("svg", { width: 176, height: 160, role: "img", "aria-label": say("plan") }, ...axes, ...plan.piles.map(pile)));
}
