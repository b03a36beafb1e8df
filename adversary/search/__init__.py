"""The driver of a search: its plan, its loop, its study, its final scoring and its result. It knows no mode."""
