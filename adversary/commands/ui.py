"""The command `ui`: serve MLflow's web pages for the store."""

import webbrowser
from typing import NoReturn

from adversary.tracking.context import Tracking
from adversary.tracking.server import serving
from algorithms.basics.errors import CheckFailed

LISTED = "attack", "cost", "guarantee", "bound"


def serve_pages(tracking: Tracking, *, port: int, browse: bool) -> NoReturn:
    """Serve MLflow's pages until the user interrupts."""
    with serving(tracking, port) as (address, server):
        pages = {claim: address + tracking.tracker.table_page(claim) for claim in LISTED}
        tracking.progress.note(f"MLflow's pages are at {pages['attack']}")
        others = "".join(f"\n{claim.capitalize()}s: {pages[claim]}" for claim in LISTED[1:])
        tracking.progress.note(f"That page lists the attacks, worst first.{others}")
        tracking.progress.phase("Serving; stop with Ctrl-C")
        if browse:
            webbrowser.open(pages["attack"])
        raise CheckFailed(f"MLflow's server ended with status {server.wait()}.")
