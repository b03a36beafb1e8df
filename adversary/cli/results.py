"""The types of the commands' results. Only the type checker imports them, so that --help is quick."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from adversary.checking.verdict import Checked as Checked
    from adversary.checking.verifying import Verified as Verified
    from adversary.commands.bound import BoundResult as BoundResult
    from adversary.commands.generate import Generated as Generated
    from adversary.commands.list import Catalogue as Catalogue
    from adversary.commands.price_optimize import OptimizeResult as OptimizeResult
    from adversary.commands.report import Report as Report
    from adversary.commands.reproduce import Reproduction as Reproduction
    from adversary.commands.run import RunResult as RunResult
    from adversary.commands.shrink import Shrunk as Shrunk
    from adversary.common.aims import Sought as Sought
    from adversary.comparing.comparison import Comparison as Comparison
    from adversary.comparing.description import PricingResult as PricingResult
    from adversary.explaining.events import Event as Event
    from adversary.explaining.explanation import Explanation as Explanation
    from adversary.explaining.set_tree import SetExplanation as SetExplanation
    from adversary.play.costs import Costs as Costs
    from adversary.report.leaderboard import Leaderboard as Leaderboard
    from adversary.report.leaderboard import Standing as Standing
    from adversary.search.campaign import CampaignResult as CampaignResult
    from adversary.tracking.entries import Holds as Holds
    from adversary.trials.result import SearchResult as SearchResult
    from adversary.tuning.result import Tried as Tried
    from adversary.tuning.result import Tuned as Tuned
