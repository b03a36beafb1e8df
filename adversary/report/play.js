// Draws one step of a play. Names come from users' files, so they are only ever set as text.
"use strict";
const steps = JSON.parse(document.getElementById("steps").textContent);
const picture = document.getElementById("play");
const slider = document.getElementById("step");
const WIDTH = 1000, LEFT = 110, RIGHT = 60, TOP = 34;
const column = (WIDTH - LEFT - RIGHT) / steps.length;
const x = (step) => LEFT + column * (step + 0.5);
const mostLost = Math.max(...steps.map((step) => step.lost), Number.MIN_VALUE);

function draw(tag, attributes, text = "") {
  const element = document.createElementNS(picture.namespaceURI, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  picture.append(element);
}

function begin(height, now) {
  picture.replaceChildren();
  picture.setAttribute("viewBox", `0 0 ${WIDTH} ${height}`);
  draw("rect", { class: "cursor", x: x(now) - column / 2, y: 0, width: column, height });
}

function stays(now) {
  const vertices = new Map();
  steps.forEach((step, place) => {
    if (step.kind === "arrival") vertices.set(step.vertex, { row: vertices.size, from: place, level: 0 });
    else if (step.kind === "deadline") vertices.get(step.vertex).to = place;
    for (const match of place <= now ? step.matches : []) {
      for (const end of [match.u, match.v]) vertices.get(end).level += match.amount;
    }
  });
  return vertices;
}

function drawEvent(now) {
  const vertices = stays(now), step = steps[now];
  const row = vertices.size > 30 ? 15 : 32, bar = 0.7 * row;
  const y = (name) => TOP + row * (vertices.get(name).row + 0.5);
  begin(TOP + row * vertices.size + 4, now);
  draw("text", { x: LEFT - 8, y: TOP - 12, "text-anchor": "end" }, "lost");
  steps.forEach((other, place) => {
    const height = (TOP - 10) * other.lost / mostLost, width = Math.min(0.6 * column, 24);
    if (other.lost > 0) draw("rect", { class: "loss", x: x(place) - width / 2, y: TOP - 6 - height, width, height });
  });
  for (const [name, { from, to, level }] of vertices) {
    const absent = from <= now && now <= to ? "" : " absent";
    const span = { x: x(from) - 0.4 * column, width: column * (to - from + 0.8) };
    draw("rect", { class: "window" + absent, ...span, y: y(name) - bar / 2, height: bar });
    draw("rect", { class: "level" + absent, ...span, y: y(name) + bar / 2 - bar * level, height: bar * level });
    draw("text", { class: absent, x: LEFT - 8, y: y(name) + 4, "text-anchor": "end" }, String(name).slice(0, 14));
    if (from <= now) draw("text", { x: WIDTH - RIGHT + 8, y: y(name) + 4 }, level.toFixed(3));
  }
  const link = (kind, shift, u, v, thickness) => {
    const at = x(now) + shift * Math.min(0.25 * column, 14), style = thickness ? { "stroke-width": thickness } : {};
    draw("line", { class: kind, x1: at, x2: at, y1: y(u), y2: y(v), ...style });
    for (const end of [u, v]) draw("circle", { class: kind, cx: at, cy: y(end), r: row / 9, style: "stroke: none" });
  };
  for (const other of step.saw) link("seen", -1, step.vertex, other.vertex);
  for (const match of step.matches) link("match", 0, match.u, match.v, 1 + 4 * match.amount);
  for (const edge of step.optimum) link("best", 1, edge.u, edge.v);
}

function drawPeriod(now) {
  const height = 260, most = Math.max(...steps.map((step) => Math.max(step.matched, step.lost)), Number.MIN_VALUE);
  begin(height + 24, now);
  draw("text", { x: LEFT - 8, y: height + 17, "text-anchor": "end" }, "from event");
  steps.forEach((step, place) => {
    for (const [kind, amount, shift] of [["level", step.matched, -0.35], ["loss", step.lost, 0]]) {
      const own = (height - 10) * Math.max(amount, 0) / most;
      draw("rect", { class: kind, x: x(place) + shift * column, y: height - own, width: 0.35 * column, height: own });
    }
    draw("text", { x: x(place), y: height + 17, "text-anchor": "middle" }, step.number.toLocaleString("en"));
  });
}

function show(wanted) {
  const now = Math.min(Math.max(wanted, 0), steps.length - 1);
  slider.value = now;
  const lines = steps[now].lines.map((line) => Object.assign(document.createElement("p"), { textContent: line }));
  document.getElementById("now").replaceChildren(...lines);
  (steps[now].kind === "period" ? drawPeriod : drawEvent)(now);
}

const move = (by) => show(slider.valueAsNumber + by);
slider.oninput = () => move(0);
document.getElementById("back").onclick = () => move(-1);
document.getElementById("next").onclick = () => move(1);
document.getElementById("loss").onclick = () => {
  const losing = steps.flatMap((step, place) => (step.lost > 0 ? [place] : []));
  show(losing.find((place) => place > slider.valueAsNumber) ?? losing[0] ?? slider.valueAsNumber);
};
document.onkeydown = ({ key, target }) => {
  if (target !== slider && ["ArrowLeft", "ArrowRight"].includes(key)) move(key === "ArrowLeft" ? -1 : 1);
};
show(0);
