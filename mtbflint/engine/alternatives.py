"""Picks one figure for each claim, for likeness and never for size."""

from collections.abc import Sequence


def pick(owners: Sequence[int], rivals: Sequence[int]) -> list[int]:
    """For each claim, the index of its figure.

    Figures come by claim, then as listed; `owners` gives each figure's claim. Every figure gets
    a turn as the seed, the other claims add their first figure that conflicts with none picked
    so far, and the first turn that places most claims wins.
    """
    figures_of = [0] * (max(owners) + 1)
    for figure, owner in enumerate(owners):
        figures_of[owner] |= 1 << figure
    # Picking a figure rules out its rivals, and its own claim's other figures.
    allowed_after = [~(rivals[i] | figures_of[owner]) for i, owner in enumerate(owners)]

    best: list[int] = []
    for seed in range(len(owners)):
        free = ((1 << len(owners)) - 1) & allowed_after[seed]
        if free.bit_count() < len(best):
            continue
        picked = [seed]
        while free:
            figure = (free & -free).bit_length() - 1
            picked.append(figure)
            free &= allowed_after[figure]
        if len(picked) > len(best):
            best = picked
        if len(best) == len(figures_of):
            break

    chosen = [(figures & -figures).bit_length() - 1 for figures in figures_of]
    for figure in best:
        chosen[owners[figure]] = figure
    return chosen
