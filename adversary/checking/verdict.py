"""The verdict of a check, as a result and as text."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from adversary.checking.gate import Gate, Judged
from adversary.checking.searching import Searched
from adversary.common.aims import NO_AIM, Sought
from adversary.common.display import Shown
from adversary.common.rounding import counted, graph_size, up
from adversary.loading.attack_folder import add_attack
from adversary.loading.programs.player import write_events
from adversary.loading.user_code import Named
from algorithms.basics.errors import CheckFailed
from algorithms.model.scoring import ratio
from search_spaces.rules.wording import phrase_for


@dataclass(frozen=True, kw_only=True)
class Checked(Shown):
    """The result of a check: the smallest failure if it has not `passed`, and otherwise the lowest `ratio` seen.

    The ratio is None if the algorithm broke a rule, hung or crashed, which `fault` then describes.
    """

    passed: bool
    algorithm: str
    #: The threshold on the ratio, or else that on the `cost`.
    at_least: float | None
    at_most: float | None
    ratio: float | None
    cost: float | None
    margin: float
    #: The name of the real day that the instance is or is near, if it comes from one.
    day: str | None
    #: The instance's file in the folder of attacks. It is None for an instance that the search found and that passed.
    file: Path | None
    #: Whether this check added that file.
    is_new: bool
    fault: str
    vertices: int
    edges: int
    timeline: str
    #: The number of saved files that were played, and the files that failed, the smallest first.
    replayed: int
    failing: tuple[Path, ...]
    #: The number of files that were left out because a rule that the caller named forbids them.
    skipped: int
    #: The number of instances that the search played.
    searched: int
    #: The most vertices of any instance that was played.
    largest: int
    #: The weights, the kind of optimum and the restrictions in words, unless they are the usual ones.
    rules: str
    notes: tuple[str, ...]
    #: The name that loads the algorithm again.
    loaded_as: str
    #: The name that loads the scenario again, if there is one.
    scenario: str | None = None
    aim: Sought = NO_AIM

    @property
    def ok(self) -> bool:
        return self.passed

    def __str__(self) -> str:
        verdict, *rest = self._passing() if self.passed else self._failing()
        return "\n".join(filter(None, [verdict, self.rules and f"That is {self.rules}.", *rest]))

    def _passing(self) -> Iterator[str]:
        relative = f", against {self.aim.against}" * bool(self.aim.against)
        limit, worst = (
            (f"above {self.at_most:g}", "highest") if self.aim.maximize else (f"below {self.at_least:g}", "lowest")
        )
        where = f", on or near {self.day}" * bool(self.day)
        seen = f"Its {worst} {self.aim.noun} was {self._figure}{relative}{where}."
        yield f"Passed: {self.algorithm} is not {limit}. {seen}"
        yield f"{self._evidence} A worse instance may exist."

    def _failing(self) -> Iterator[str]:
        size = graph_size(self.vertices, self.edges) + f", from {self.day}" * bool(self.day)
        if self.fault:
            yield f"Failed on {size}: {self.fault}"
        else:
            found = self.aim.says(self) if self.aim else f"gets {self._figure}"
            limit = f"above {self.at_most:g}" if self.aim.maximize else f"below {self.at_least:g}"
            yield f"Failed: {self.algorithm} {found}, {limit}, on {size}."
        yield self.timeline
        if self.file:
            yield f"Added {self.file}. Commit it with the fix." if self.is_new else f"It is in {self.file}."
        if self.failing:
            yield f"It fails on {len(self.failing):,} of {counted(self.replayed, 'saved attack')}."
        yield self._evidence

    @property
    def _evidence(self) -> str:
        # A trial that ends in a fault does not report how far it came.
        searched = "at least " * bool(self.fault and self.searched) + counted(self.searched, "instance")
        sources = f"{counted(self.replayed, 'saved attack')} and {searched} of a search"
        skipped = f" It skipped {counted(self.skipped, 'saved attack')} that the rules forbid." * bool(self.skipped)
        return f"The check played {sources}, with up to {counted(self.largest, 'vertex', 'vertices')}.{skipped}"

    @property
    def _figure(self) -> str:
        figure = self.aim.number((self.cost if self.aim.maximize else self.ratio) or 0)
        return figure + (f" ± {up(self.margin)}" if self.margin else "")


class BeyondThreshold(CheckFailed, AssertionError):
    """Raised when a check fails. A test runner sees it as a failed assertion.

    Its message has the timeline, and `result` has the figures.
    """

    def __init__(self, result: Checked) -> None:
        super().__init__(result)
        self.result = result


def verdict_on(
    replayed: dict[Judged, Path],
    skipped: tuple[str, ...],
    searches: list[Searched],
    gate: Gate,
    folder: Path | None,
    algorithm: Named,
) -> Checked:
    """Return the verdict on the files that were replayed and on the searches. A new failure is added to the folder."""
    files, new, replay = dict[Judged, Path | None](replayed), set[Judged](), tuple[str, ...]()
    for found in sorted(filter(None, (search.found for search in searches)), key=lambda each: each.size):
        if not (folder and gate.fails(found)):
            files[found] = None
        # A new failure is not saved if a saved one is at least as small. It is found again once that one is fixed.
        elif not any(gate.fails(each) and each.size <= found.size for each in files):
            new.add(found)
            files[found] = added = add_attack(folder, gate.document(found), found.candidate.instance.vertex_count)
            replay += write_events(
                added, gate.player, found.candidate.instance, found.fault.seed if found.fault else (found.seed, 0)
            )

    failures = sorted(filter(gate.fails, files), key=lambda each: (each.size, each.figure))
    shown = failures[0] if failures else min(files, key=lambda each: each.figure)
    aim, best = Sought.of(gate.player), shown.candidate.optimum.value
    own_ratio = ratio(shown.score.matched, best) if shown.score and aim.maximize else shown.figure.value
    missing = [f"There is no folder {folder} yet."] if folder and not folder.exists() else []
    return Checked(
        passed=not failures,
        algorithm=gate.player.name,
        at_least=None if aim.maximize else gate.at_least,
        at_most=aim.unsigned(gate.at_least) if aim.maximize else None,
        ratio=own_ratio if shown.score else None,
        cost=aim.unsigned(shown.figure.value) if aim.maximize and shown.score else None,
        margin=shown.figure.margin,
        day=next((search.day for search in searches if search.found is shown), None),
        aim=aim,
        file=files[shown],
        is_new=shown in new,
        fault=str(shown.fault or ""),
        vertices=shown.candidate.instance.vertex_count,
        edges=shown.candidate.instance.edge_count,
        timeline=shown.timeline,
        replayed=len(replayed),
        failing=tuple(file for each in failures if each not in new and (file := files[each])),
        skipped=len(skipped),
        searched=sum(search.plays for search in searches),
        largest=max([search.largest for search in searches] + [each.candidate.instance.vertex_count for each in files]),
        rules=phrase_for(shown.candidate.rules),
        notes=(*skipped, *missing, *replay, *(note for search in searches for note in search.notes)),
        loaded_as=algorithm if isinstance(algorithm, str) else gate.player.name,
        scenario=gate.rules.scenario.spelled if gate.rules.scenario else None,
    )
