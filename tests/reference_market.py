"""A market for lists of requests, written to be read. It shares nothing with the product."""

import csv
import math
from itertools import combinations
from types import SimpleNamespace

import networkx as nx


def read_table(path):
    """Return the rows of a CSV file as dictionaries, with numbers as numbers."""

    def value(cell):
        try:
            return float(cell)
        except ValueError:
            return cell

    with open(path, newline="", encoding="utf-8") as file:
        return [{name: value(cell) for name, cell in row.items()} for row in csv.DictReader(file)]


class ReferenceMarket:
    """Plays one matcher on rows that have an `arrival`, a `deadline` and the scenario's attributes."""

    def __init__(self, scenario, rows):
        self.rows = sorted(rows, key=lambda row: row["arrival"])
        self.graph = nx.empty_graph(len(rows))
        for u, v in combinations(self.graph, 2):
            overlap = self.rows[v]["arrival"] <= self.rows[u]["deadline"]
            if overlap and (weight := scenario.weight(self.request(u), self.request(v))):
                self.graph.add_edge(u, v, weight=float(weight))
        #: As (u, v, amount, time).
        self.matches, self._present, self.now = [], [], None
        #: For each match: who was waiting just before it, and whom it filled.
        self._around_matches = []
        # Requests that leave together do so in the order of the table.
        self._place = [next(at for at, row in enumerate(rows) if row is own) for own in self.rows]

    def request(self, u):
        return SimpleNamespace(**{name: value for name, value in self.rows[u].items() if name != "deadline"})

    def deadline(self, u):
        return self.rows[u]["deadline"]

    def present(self):
        return list(self._present)

    def neighbours(self, u):
        return [v for v in self._present if v in self.graph[u]]

    def level(self, u):
        return sum(amount for one, other, amount, _ in self.matches if u in (one, other))

    def weight(self, u, v):
        return self.graph[u][v]["weight"] if v in self.graph[u] else 0

    def match(self, u, v, amount):
        assert v in self.neighbours(u) and u in self._present and max(self.level(u), self.level(v)) + amount < 1 + 1e-9
        if amount:
            waiting = [w for w in self._present if self.level(w) < 1 - 1e-9]
            self.matches.append((u, v, amount, self.now))
            self._around_matches.append((waiting, [w for w in waiting if self.level(w) >= 1 - 1e-9]))

    def play(self, matcher):
        """Return the matcher's ratio against the heaviest integral matching."""
        events = [(row["arrival"], 0, u, u) for u, row in enumerate(self.rows)]
        events += [(row["deadline"], 2, self._place[u], u) for u, row in enumerate(self.rows)]
        if hasattr(matcher, "on_tick"):
            tick = matcher.tick
            spans = (
                range(math.ceil(row["arrival"] / tick), math.floor(row["deadline"] / tick) + 1) for row in self.rows
            )
            events += {(count * tick, 1, 0, 0) for span in spans for count in span}
        for self.now, kind, _, u in sorted(events):
            if kind == 0:
                self._present.append(u)
            handler = getattr(matcher, ("on_arrival", "on_tick", "on_deadline")[kind], None)
            if handler:
                handler(self) if kind == 1 else handler(self, u)
            if kind == 2:
                self._present.remove(u)
        best = sum(self.weight(u, v) for u, v in nx.max_weight_matching(self.graph))
        return sum(amount * self.weight(u, v) for u, v, amount, _ in self.matches) / best if best else 1.0

    def costs(self):
        """Return the three costs of the play that has ended, straight from their definitions."""
        stopped, overtaken = [row["deadline"] for row in self.rows], [0] * len(self.rows)
        for (u, v, _, time), (waiting, filled) in zip(self.matches, self._around_matches, strict=True):
            for w in waiting:
                overtaken[w] += (w in self.graph[u] and v > w) or (w in self.graph[v] and u > w)
            for w in filled:
                stopped[w] = time
        came = [row["arrival"] for row in self.rows]
        together = (min(stopped[u], stopped[v]) - max(came[u], came[v]) for u, v in self.graph.edges)
        waits = [end - start for start, end in zip(came, stopped, strict=True)]
        return {"wait": sum(waits) / len(waits), "idle": max([0, *together]), "overtaken": max(overtaken)}
