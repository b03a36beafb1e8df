"""From flags or a campaign file to a plan, and from a plan to the tasks that carry it out."""
