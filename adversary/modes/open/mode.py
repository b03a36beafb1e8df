"""The open search, which looks for a flaw among all small instances, whatever their shape."""

from dataclasses import replace

from adversary.formats.instance import instance_document
from adversary.modes.open.descent import descend
from adversary.trials.attack_objective import CLEARLY_A_FLAW
from adversary.trials.family_trials import FamilyTrials
from adversary.trials.mode import Mode
from adversary.trials.objective import Objective
from adversary.trials.plan import Plan
from adversary.trials.trial import Member, Proposal, Trial, stored_instance
from search_spaces.parameters import Values
from search_spaces.sketches.archive import SharedArchive
from search_spaces.sketches.family import Open


class OpenMode(Mode):
    """Each trial goes on from the archive of what the earlier ones have found."""

    takes = Open
    general_family = Open.name
    serves_aims = True

    def __init__(self, plan: Plan, objectives: list[Objective]) -> None:
        self.trials = FamilyTrials(plan, objectives[0], descend, at_final_scale=self._at_final_scale)
        self._archive = SharedArchive()

    def propose(self, index: int, earlier: Values | None = None, in_haste: bool = False) -> Proposal:
        """Propose a trial that continues from the archive.

        With weights, every other trial starts with an empty archive instead, because ties among the best instances can
        trap a search in a local minimum.
        """
        proposal = self.trials.propose(index, earlier, in_haste)
        starts_afresh = self.trials.plan.max_weight and self.trials.turn % 2 == 0
        return replace(proposal, start=[] if starts_afresh else list(self._archive.documents.values()))

    def learn(self, trial: Trial) -> None:
        self.trials.learn(trial)
        self._archive.merge(trial.result.shared if trial.result else ())

    def finalists(self) -> list[Member]:
        """Return the usual finalists, plus the smallest instance with a flaw, which shrinks better than a grown one."""
        flaw = self._archive.smallest(at_most=CLEARLY_A_FLAW)
        small = [Member(Open.name, {}, instance=instance_document(flaw.instance()))] if flaw else []
        return self.trials.finalists() + list(map(self._at_final_scale, small))

    def _at_final_scale(self, member: Member) -> Member:
        """Return the member at its final scale.

        The family's `n` is only an upper limit, so a member that has an instance gets that instance's number of
        vertices as `n`.
        """
        if instance := stored_instance(member.instance):
            return replace(member, values={"n": instance.vertex_count})
        return self.trials.with_final_scale(member)
