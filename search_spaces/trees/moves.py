"""Random changes to a tree of instances, which is given by the story, or sequence of events, of each of its leaves."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial

import numpy as np

from search_spaces.moves.rng import Rng
from search_spaces.rules.rules import Rules
from search_spaces.stories import Edges, Event, Story, edges_of, present_after, within_rules

Tree = tuple[Story, ...]
#: A function that takes the events after some moment of a story, and returns the events that replace them.
Edit = Callable[[Story], Iterable[Event]]
NEWCOMER = -1  # the number of a vertex that a move adds, until the story is numbered again
LONGEST_BRANCH = 4  # the most events that one move adds to a new branch
STEP_UP = 60  # the largest factor by which a new weight exceeds the weight that it is based on
SHARE_WITH_ENDINGS = 0.7  # of the changes also add `_endings`; without those a search stays at two instances
SHARE_WITH_A_BYSTANDER = 0.4
SHARE_DRAWN_TOGETHER = 0.5
SHARE_KEPT = 0.5  # of the edits leave the old branch beside the new one


@dataclass
class Moves:
    """The random changes to a tree. Each move takes a tree and one of its moments, given as the events up to then."""

    rules: Rules
    rng: Rng

    def __post_init__(self) -> None:
        #: The relative frequency of each move.
        self.odds: dict[Callable[[Tree, Story], Iterable[Iterable[Event]]], float] = {
            self.grow_a_branch: 3,
            self.cut_a_branch: 0.5,
            self.insert_an_arrival: 1,
            self.move_a_deadline: 1,
            self.drop_a_vertex: 1,
            self.change_an_edge: 2,
            self.swap_two_vertices: 1,
            self.rescale_a_branch: 1 * bool(self.rules.max_weight),
            self.graft: 3,
        }

    def start(self) -> Tree:
        """Return the tree that a search starts from, which is a single instance with one edge."""
        return (within_rules([Event(0, ()), Event(1, ((0, 1.0),))], self.rules),)

    def changed(self, tree: Tree) -> Tree:
        moves, sums = list(self.odds), np.cumsum(list(self.odds.values()))
        while True:
            move = moves[int(sums.searchsorted(self.rng.random() * sums[-1], "right"))]
            start = self._with_a_bystander(tree) if self.rng.random() < SHARE_WITH_A_BYSTANDER else tree
            stories = self._as_stories(move(start, self._any_moment(start)), known=start)
            if (new := [story for story in stories if story not in start]) and self.rng.random() < SHARE_WITH_ENDINGS:
                stories = self._as_stories([*stories, *self._endings(self.rng.one_of(new))], known=stories)
            if stories and stories != tree:
                return stories

    def _as_stories(self, made: Iterable[Iterable[Event]], known: Tree) -> Tree:
        """Turn lists of events into distinct stories that meet the rules and have at least one edge.

        If a weight is above the range, either it is clipped, or all weights are compressed to fit.
        """
        told, most = list(map(tuple, made)), self.rules.max_weight
        heaviest = max((weight for own in told for _, _, weight in edges_of(own)), default=1.0)
        if most and heaviest > most and self.rng.random() < SHARE_DRAWN_TOGETHER:
            power = math.log(most, heaviest)
            told = [
                tuple(Event(u, edges and tuple((v, w**power) for v, w in edges)) for u, edges in own) for own in told
            ]
        stories = (own if own in known else within_rules(own, self.rules) for own in told)
        return tuple(story for story in dict.fromkeys(stories) if any(edges_of(story)))

    def _with_a_bystander(self, tree: Tree) -> Tree:
        """Return the tree with one more vertex, which has no edges.

        The next move can then join other vertices to it.
        """
        more = self._edited(tree, self._any_moment(tree), lambda rest: (Event(NEWCOMER, ()), *rest), may_keep=False)
        return self._as_stories(more, known=tree)

    def _endings(self, story: Story) -> Iterable[Iterable[Event]]:
        """Yield short endings for the story that punish the choice made at each deadline. The LP picks among them.

        In an ending either no other vertex arrives, or one vertex arrives with an edge to a present vertex. That edge
        is as heavy as the present vertex's heaviest edge, or far heavier.
        """
        heaviest, neighbours = defaultdict[int, float](float), defaultdict[int, set[int]](set)
        for place, (u, edges) in enumerate(story, 1):
            for v, weight in edges or ():
                heaviest[u], heaviest[v] = max(heaviest[u], weight), max(heaviest[v], weight)
                neighbours[u].add(v)
                neighbours[v].add(u)
            if edges is None and neighbours[u].intersection(present := present_after(moment := story[:place])):
                yield moment
                for v in filter(heaviest.get, present):
                    for factor in (1, STEP_UP):
                        yield *moment, Event(NEWCOMER, ((v, factor * heaviest[v]),))

    def grow_a_branch(self, tree: Tree, moment: Story) -> Iterable[Iterable[Event]]:
        events = list(moment)
        for number in range(1, 1 + self.rng.below(LONGEST_BRANCH + 1)):
            if (present := present_after(events)) and self.rng.random() < 0.4:
                events.append(Event(present[0] if self.rules.equal_waits else self.rng.one_of(present)))
            else:
                events.append(Event(-number, self._any_edges(events)))
        return *tree, events

    def cut_a_branch(self, tree: Tree, moment: Story) -> Iterable[Iterable[Event]]:
        return self._edited(tree, moment, lambda _: (), may_keep=False)

    def insert_an_arrival(self, tree: Tree, moment: Story) -> Iterable[Iterable[Event]]:
        """Insert an arrival at this moment. It may copy a present vertex, and share some of its later neighbours."""
        rng, present = self.rng, present_after(moment)
        model = rng.one_of(present) if present and rng.random() < 0.5 else None
        own = next((edges for u, edges in moment if u == model and rng.random() < 0.5), self._any_edges(moment))
        copied = {u for story in tree for u, _ in story if rng.random() < 0.3}

        def with_twin(event: Event) -> Event:
            more = [(NEWCOMER, weight) for v, weight in event.edges or () if v == model and event.vertex in copied]
            return Event(event.vertex, (*(event.edges or ()), *more)) if more else event

        return self._edited(tree, moment, lambda rest: (Event(NEWCOMER, own), *map(with_twin, rest)))

    def move_a_deadline(self, tree: Tree, moment: Story) -> Iterable[Iterable[Event]]:
        """Move a present vertex's deadline to this moment, or past the next arrival, which may then be joined to it."""
        if not (present := present_after(moment)):
            return tree
        leaving, weight = Event(self.rng.one_of(present)), self._any_weight(moment)
        more = ((leaving.vertex, weight),) * self.rng.below(2)

        def later(rest: Story) -> Iterable[Event]:
            place = next((place for place, event in enumerate(rest) if event.edges is not None), len(rest))
            arrivals = [Event(u, (*(edges or ()), *more)) for u, edges in rest[place : place + 1]]
            return *arrivals, *rest[:place], *rest[place + 1 :]

        return self._edited(tree, moment, self.rng.one_of((later, lambda rest: (leaving, *rest))))

    def drop_a_vertex(self, tree: Tree, moment: Story) -> Iterable[Iterable[Event]]:
        return self._edited(tree, moment[:-1], partial(_instead, moment[-1:], ()), may_keep=False)

    def change_an_edge(self, tree: Tree, moment: Story) -> Iterable[Iterable[Event]]:
        """Add, remove or reweight one edge of the last vertex that arrived before this moment."""
        while moment and moment[-1].edges is None:
            moment = moment[:-1]
        if not (present := present_after(moment[:-1])):
            return tree
        (u, edges), v = moment[-1], self.rng.one_of(present)
        weights = dict(edges or ())
        if not weights.pop(v, None) or self.rng.random() < 0.5:
            weights[v] = self._any_weight(moment)
        return self._edited(tree, moment[:-1], partial(_instead, moment[-1:], (Event(u, tuple(weights.items())),)))

    def swap_two_vertices(self, tree: Tree, moment: Story) -> Iterable[Iterable[Event]]:
        """Add a copy of all that follows this moment, in which two present vertices have swapped roles.

        The algorithm then cannot know which of the two vertices will be needed.
        """
        if len(present := present_after(moment)) < 2:
            return tree
        u, v = self.rng.one_of(present), self.rng.one_of(present)
        renamed = partial(_copied, names={u: v, v: u}, factor=1.0, keeps_deadlines=self.rules.equal_waits)
        return *tree, *((*moment, *renamed(rest)) for rest in _after(tree, moment))

    def rescale_a_branch(self, tree: Tree, moment: Story) -> Iterable[Iterable[Event]]:
        return self._edited(tree, moment, partial(_copied, names={}, factor=self.rng.spread(1 / 8, 8)))

    def graft(self, tree: Tree, _: Story) -> Iterable[Iterable[Event]]:
        """Add a branch that continues after one deadline with a scaled copy of all that follows another deadline.

        Some of the latest present vertices take the roles of vertices that were present at the other deadline. New
        vertices take the remaining roles, and arrive either just before those latest vertices or at the start of the
        branch.
        """
        rng, source, moment = self.rng, self._any_deadline(tree), self._any_deadline(tree)
        theirs, ours, rests = present_after(source), present_after(moment), _after(tree, source)
        if not (theirs and ours):
            return tree
        count, come_before = rng.up_to(min(len(ours), len(theirs))), rng.random() < 0.5
        taken = theirs[-count:] if come_before else theirs[:count]
        names = {u: NEWCOMER - u for story in tree for u, _ in story} | dict(zip(taken, ours[-count:], strict=True))
        lightest = min((weight for rest in rests for _, _, weight in edges_of(rest)), default=1.0)
        factor = self._any_weight(moment) / lightest
        grown = [*tree, *((*moment, *_copied(rest, names, factor)) for rest in rests)]
        place = [u for u, _ in moment].index(ours[-count]) if come_before else len(moment)
        newcomers = [Event(names[u], ()) for u in theirs if u not in taken]
        return [(*own[:place], *newcomers, *own[place:]) if own[:place] == moment[:place] else own for own in grown]

    def _edited(self, tree: Tree, moment: Story, edit: Edit, may_keep: bool = True) -> Iterable[Iterable[Event]]:
        keeps = may_keep and self.rng.random() < SHARE_KEPT
        others = (story for story in tree if keeps or story[: len(moment)] != moment)
        return *others, *((*moment, *edit(rest)) for rest in _after(tree, moment))

    def _any_moment(self, tree: Tree) -> Story:
        story = self.rng.one_of(tree)
        return story[: self.rng.below(len(story))]

    def _any_deadline(self, tree: Tree) -> Story:
        story = self.rng.one_of(tree)
        return story[: self.rng.one_of([place for place, event in enumerate(story, 1) if event.edges is None])]

    def _any_edges(self, events: Iterable[Event]) -> Edges:
        present = present_after(events := tuple(events))
        count = self.rng.one_of((0, 1, 1, 1, 2, 2)) if present else 0
        return tuple((self.rng.one_of(present), self._any_weight(events)) for _ in range(count))

    def _any_weight(self, story: Story) -> float:
        """Return one of the story's latest weights or a multiple of it, since hard instances have growing weights."""
        latest = self.rng.one_of([weight for _, _, weight in edges_of(story)][-3:] or [1.0])
        return latest * self.rng.one_of((1.0, self.rng.spread(1 / 2, STEP_UP), self.rng.spread(1, STEP_UP)))


def _after(tree: Tree, moment: Story) -> list[Story]:
    """Return the events that follow the moment, for each story of the tree that begins with that moment's events."""
    return [story[len(moment) :] for story in tree if story[: len(moment)] == moment]


def _instead(old: Story, new: Story, rest: Story) -> Story:
    return (*new, *rest[len(old) :]) if rest[: len(old)] == old else rest


def _copied(events: Story, names: dict[int, int], factor: float, keeps_deadlines: bool = False) -> Iterable[Event]:
    """Yield the events with the vertices renamed by `names`, and with all weights multiplied by the factor."""
    for u, edges in events:
        if edges is None:
            yield Event(u if keeps_deadlines else names.get(u, u))
        else:
            yield Event(names.get(u, u), tuple((names.get(v, v), factor * weight) for v, weight in edges))
