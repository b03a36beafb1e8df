// A greedy matcher as a program: adversary run trips.csv --wait 5m --radius 1km -a "exec:node greedy.js"
//
// At its deadline, a vertex is matched with the unmatched neighbour whose edge has the highest weight.
// With --tick=10, every waiting vertex also picks a partner every ten seconds.
// With --reach=150, a player sees only opponents whose rating is at most that far away.

const option = (name, otherwise) => {
  const word = process.argv.find((each) => each.startsWith(`--${name}=`));
  return word ? Number(word.split("=")[1]) : otherwise;
};
const tick = option("tick", 0);
const reach = option("reach", Infinity);

// For each vertex that is present and unmatched, in order of arrival: its request, and its weight to each neighbour.
let waiting = new Map();

function pair(u) {
  const own = waiting.get(u);
  let best = null;
  for (const [v, weight] of own?.weights ?? []) {
    const isInReach = !(Math.abs(own.request?.rating - waiting.get(v)?.request?.rating) > reach);
    if (waiting.has(v) && isInReach && (best === null || weight > own.weights.get(best))) best = v;
  }
  if (best === null) return [];
  waiting.delete(u);
  waiting.delete(best);
  return [[u, best]];
}

function answer(event) {
  switch (event.event) {
    case "start":
      waiting = new Map();
      return tick ? { tick } : {};
    case "arrival":
      waiting.set(event.id, { request: event.request, weights: new Map(event.neighbours) });
      for (const [v, weight] of event.neighbours) waiting.get(v)?.weights.set(event.id, weight);
      return {};
    case "tick":
      return { matches: [...waiting.keys()].flatMap(pair) };
    case "deadline": {
      const matches = pair(event.id);
      waiting.delete(event.id);
      return { matches };
    }
  }
}

require("node:readline")
  .createInterface({ input: process.stdin })
  .on("line", (line) => console.log(JSON.stringify(answer(JSON.parse(line)))));
