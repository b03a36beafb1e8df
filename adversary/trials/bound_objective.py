"""What the objectives of all searches for a bound have in common."""

from adversary.common.rounding import float_above
from adversary.formats.bound import AnyCertificate, bound_document
from adversary.formats.scope import scope_of
from adversary.loading.rules import require_provable
from adversary.records.shipped_bounds import require_possible_bound
from adversary.trials.objective import Claim, Objective
from search_spaces.parameters import Values
from search_spaces.rules.rules import OutsideRules, Rules


class BoundObjective(Objective):
    """The most that any algorithm gets on the members of one space, under some rules."""

    claim = "bound"

    def __init__(self, rules: Rules) -> None:
        require_provable(rules)
        self.rules = rules

    def _claim(self, certificate: AnyCertificate, settings: Values) -> Claim:
        require_possible_bound(certificate)
        if cause := certificate.scope.lacks(scope_of(self.rules)):
            raise OutsideRules(f"{self.space.name} gives no bound under these rules: {cause}.")
        document = bound_document(certificate) | {"family": self.space.name, "settings": settings}
        return Claim(float_above(certificate.bound), document)
