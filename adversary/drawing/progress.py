"""A search's progress as a picture file. A worker can import this without the driver's libraries."""


def progress_picture(name: str, curve: list[tuple[int, float]]) -> bytes:
    from adversary.drawing import plots

    return plots.png(plots.search_progress(curve, name))
