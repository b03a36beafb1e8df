"""The search under a scenario, whose attack is a small table of requests."""

from dataclasses import dataclass, replace
from pathlib import Path

from adversary.common.outputs import require_writable, side_file
from adversary.common.rounding import counted, played
from adversary.common.text import Lines, shown_path, under, wrapped
from adversary.formats.instance import instance_document
from adversary.loading.rules import require_satisfiable
from adversary.modes.scenario.descent import Elite, descend
from adversary.trials.attack_objective import CLEARLY_A_FLAW, AttackObjective
from adversary.trials.family_trials import FamilyTrials
from adversary.trials.mode import Finish, Mode, Request, Subject
from adversary.trials.objective import Claim, Objective
from adversary.trials.plan import ALL, OPEN, Plan
from adversary.trials.result import SearchResult, Section
from adversary.trials.sizing import Timing
from adversary.trials.trial import Member, Proposal, Trial, stored_instance
from adversary.writers.request_tables import table_path, write_requests
from algorithms.basics.errors import InputError
from algorithms.basics.options import option
from search_spaces.parameters import Values
from search_spaces.requests.family import RequestLists


@dataclass(frozen=True)
class RequestsSection(Section):
    """The worst list has `count` requests, and `table` is its CSV file. `text` shows a short list with its matches."""

    name = "requests"
    is_self_contained = True

    count: int
    table: Path | None
    text: str
    #: The table of a shorter list with the same weakness, if that is another one.
    small_table: Path | None

    def lines(self, result: SearchResult) -> Lines:
        says = result.aim.says
        yield from wrapped(
            f"{result.algorithm} {says(result.best)} on {counted(self.count, 'request')}{under(result.rules)}."
        )
        if (baseline := result.baseline) and baseline.algorithm != result.algorithm:
            yield f"{baseline.algorithm} gets {played(baseline.ratio)} on the same requests."
        if (small := result.shrunk) and self.small_table:
            where = f"{counted(small.vertices, 'request')} it {says(small)}"
            yield f"On {where}, in {shown_path(self.small_table)}"
        if text := small.timeline if small and self.small_table else self.text:
            yield f"\n{text}\n"
        if result.best.ratio or result.aim.maximize:
            yield "Worse lists of requests may exist: a search that finds none proves nothing."

    def saved(self) -> Lines:
        if self.table:
            yield f"The table of requests is {shown_path(self.table)}"

    def metrics(self) -> dict[str, float | None]:
        return {"requests": self.count}

    def artifacts(self) -> dict[str, Path]:
        return {"requests.csv": self.table} if self.table else {}


class ScenarioMode(Mode):
    """Each trial goes on from the archive of what the earlier ones have found."""

    takes = RequestLists
    general_family = RequestLists.name
    ends_at_zero = True
    serves_aims = True

    @classmethod
    def plan(cls, request: Request) -> Subject | None:
        if not request.rules.scenario:
            return None
        if not request.algorithm:
            raise InputError(f"a scenario is for attacks on one algorithm. Name that with {option('algorithm')}.")
        if request.family not in (RequestLists.name, OPEN, ALL):
            days = f"To search near a table of requests, give {option('drop')} or {option('shift')}."
            raise InputError(f"under a scenario the search makes its own requests, so leave out the family. {days}")
        if request.asked.out:
            require_writable(table_path(Path(request.asked.out)))
        require_satisfiable(rules := request.rules.against(request.algorithm))
        return Subject(cls, [AttackObjective(request.algorithm, RequestLists(rules), rules)], family=RequestLists.name)

    @classmethod
    def fit(cls, plan: Plan, objectives: list[Objective], timing: Timing) -> Plan:
        return plan  # most lists are short, and a trial lowers its own ceiling when a play takes too long

    def __init__(self, plan: Plan, objectives: list[Objective]) -> None:
        self.trials = FamilyTrials(plan, objectives[0], descend, at_final_scale=self._at_final_scale)
        self._archive = dict[str, Elite]()

    def propose(self, index: int, earlier: Values | None = None, in_haste: bool = False) -> Proposal:
        return replace(self.trials.propose(index, earlier, in_haste), start=dict(self._archive))

    def learn(self, trial: Trial) -> None:
        self.trials.learn(trial)
        for stored in trial.result.shared if trial.result else ():
            elite = Elite(**stored)._replace(rows=list(map(tuple, stored["rows"])))
            self._archive[elite.kind] = min(elite, self._archive.get(elite.kind, elite), key=lambda each: each.score)

    def finalists(self) -> list[Member]:
        """Return the usual finalists and the shortest list that shows a flaw, which shrinks better than a grown one."""
        family, flaws = (
            self.trials.family,
            [each for each in self._archive.values() if 0 <= each.score <= CLEARLY_A_FLAW],
        )
        assert isinstance(family, RequestLists)
        shortest = sorted((each.rows for each in flaws), key=len)[:1]
        documents = ((len(rows), instance_document(family.scenario.instance(rows))) for rows in shortest)
        return self.trials.finalists() + [Member(family.name, {"n": n}, instance=own) for n, own in documents]

    def _at_final_scale(self, member: Member) -> Member:
        """Return the member at its final scale.

        The family's `n` is only an upper limit, so a found list keeps its length.
        """
        return member if member.instance else self.trials.with_final_scale(member)

    def describe(self, finish: Finish) -> Section:
        claim, small, out = finish.claim, finish.small, finish.destination and finish.destination.out
        table = _written(claim, finish.file, finish.notes)
        is_shorter = small and small.vertices < claim.vertices
        small_table = _written(small, finish.file.with_stem("small"), finish.notes) if small and is_shorter else None
        table = (out and _written(claim, Path(out), finish.notes)) or table
        return RequestsSection(claim.vertices, table, claim.timeline, small_table)


def _written(claim: Claim, file: Path, notes: list[str]) -> Path | None:
    """Write the claim's table beside its attack file, and return the table's path unless that has failed."""
    instance = stored_instance(claim.document["instance"])
    assert instance
    with side_file(path := table_path(file), notes):
        return write_requests(path, instance)
    return None
