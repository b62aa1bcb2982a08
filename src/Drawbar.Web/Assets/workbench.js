"use strict";

async function saveFile(name, stream) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([await stream.arrayBuffer()]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

function watchWidth(shell) {
  const narrow = matchMedia("(max-width: 1120px)"), tell = () => shell.invokeMethodAsync("SetNarrow", narrow.matches);
  narrow.addEventListener("change", tell);
  tell();
}

// The values of a chart under the pointer, or under a cursor that the arrow keys move.
const probe = (() => {
  const tip = Object.assign(document.createElement("div"), { className: "probe", hidden: true });
  const rule = Object.assign(document.createElement("div"), { className: "probe-rule", hidden: true });
  tip.setAttribute("role", "status");
  document.body.append(rule, tip);
  const charts = new WeakMap();

  const chartOf = svg => charts.get(svg) ?? charts.set(svg, { ...JSON.parse(svg.dataset.probe), share: 0.5 }).get(svg);

  function valueAt({ points, dots }, x, reach) {
    let nearest = null;
    for (let i = 0; i < points.length; i += 2) {
      const [x0, y0, x1, y1] = points.slice(i, i + 4);
      if (!dots && x1 !== undefined && x0 !== x1 && (x - x0) * (x1 - x) >= 0) return y0 + (y1 - y0) * (x - x0) / (x1 - x0);
      if (Math.abs(x0 - x) < reach) [nearest, reach] = [y0, Math.abs(x0 - x)];
    }
    return nearest;
  }

  function row({ name, unit, decimals }, value, colour) {
    const line = document.createElement("div"), key = document.createElement("i"), figure = document.createElement("b");
    const digits = !Number.isInteger(value) && Math.abs(value) < 10 ? Math.max(decimals, 1) : decimals;
    key.style.background = colour ?? "transparent";
    figure.textContent = `${value.toLocaleString("en-US", { minimumFractionDigits: digits, maximumFractionDigits: digits })} ${unit}`;
    line.append(key, name, figure);
    return line;
  }

  function show(svg, share) {
    const chart = chartOf(svg), box = svg.getBoundingClientRect(), scale = box.width / svg.viewBox.baseVal.width;
    const [left, right, top, foot] = chart.frame.map(edge => edge * scale), [first, last] = chart.span;
    chart.share = Math.min(1, Math.max(0, share));
    const x = first + chart.share * (last - first), pixel = box.left + left + chart.share * (right - left);
    const values = chart.lines.map(line => [line, valueAt(line, x, Math.abs(last - first) / 100)]).filter(([, value]) => value !== null);
    tip.replaceChildren(row(chart.along, x), ...values.map(([line, value]) => row(line.of, value, line.colour)));
    tip.hidden = rule.hidden = false;
    Object.assign(rule.style, { left: `${pixel}px`, top: `${box.top + top}px`, height: `${foot - top}px` });
    Object.assign(tip.style, { left: `${chart.share > 0.6 ? pixel - tip.offsetWidth - 12 : pixel + 12}px`, top: `${box.top + top}px` });
  }

  function point(event) {
    const svg = event.target.closest?.("svg[data-probe]");
    if (!svg) return hide();
    const box = svg.getBoundingClientRect(), [left, right] = chartOf(svg).frame;
    show(svg, ((event.clientX - box.left) * svg.viewBox.baseVal.width / box.width - left) / (right - left));
  }

  function key(event) {
    const svg = event.target.matches(".chart") && event.target.querySelector("svg[data-probe]");
    const move = { ArrowLeft: -0.01, ArrowRight: 0.01, Home: -1, End: 1 }[event.key];
    if (!svg || !move) return hide();
    event.preventDefault();
    show(svg, chartOf(svg).share + move);
  }

  function hide() {
    tip.hidden = rule.hidden = true;
  }

  return { point, key, hide };
})();

document.addEventListener("pointermove", probe.point);
document.addEventListener("pointerdown", probe.point);
document.addEventListener("keydown", probe.key);
document.addEventListener("scroll", probe.hide, true);
document.addEventListener("click", event => event.target.matches("[data-skip]") && document.getElementById("result").focus());

// The arrow keys step a field that has a slider.
document.addEventListener("keydown", event => {
  const slider = event.target.closest(".slid")?.querySelector("[type=range]"), steps = { ArrowUp: 1, ArrowDown: -1 }[event.key];
  if (!slider || !steps) return;
  event.preventDefault();
  slider.stepUp(steps);
  slider.dispatchEvent(new Event("input", { bubbles: true }));
});

// A file that misses its place would otherwise replace the page, and all that was entered.
for (const type of ["dragover", "drop"]) {
  document.addEventListener(type, event => event.target.matches("[type=file]") || event.preventDefault());
}
