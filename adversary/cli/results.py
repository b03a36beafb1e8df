"""The types of the commands' results. Only the type checker imports them, so that --help is quick."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from adversary.commands.bound import BoundResult as BoundResult
    from adversary.commands.campaign import CampaignResult as CampaignResult
    from adversary.commands.check import Checked as Checked
    from adversary.commands.generate import Generated as Generated
    from adversary.commands.list import Catalogue as Catalogue
    from adversary.commands.price_compare import Comparison as Comparison
    from adversary.commands.price_optimize import OptimizeResult as OptimizeResult
    from adversary.commands.report import Report as Report
    from adversary.commands.reproduce import Reproduction as Reproduction
    from adversary.commands.run import RunResult as RunResult
    from adversary.commands.shrink import Shrunk as Shrunk
    from adversary.commands.tune import Tried as Tried
    from adversary.commands.tune import Tuned as Tuned
    from adversary.commands.verify import Verified as Verified
    from adversary.comparing.description import PricingResult as PricingResult
    from adversary.explaining.events import Event as Event
    from adversary.explaining.explanation import Explanation as Explanation
    from adversary.explaining.set_tree import SetExplanation as SetExplanation
    from adversary.modes.day.section import NearbyResult as NearbyResult
    from adversary.report.leaderboard import Leaderboard as Leaderboard
    from adversary.report.leaderboard import Standing as Standing
    from adversary.search.opening import SearchResult as SearchResult
    from adversary.tracking.entries import Holds as Holds
