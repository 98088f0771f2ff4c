"""Time, in hours. A year is 52 weeks, 12 months, 365 days or 8,760 hours, as in the paper."""

__all__ = ["DAY", "MONTH", "WEEK", "YEAR", "exceeds", "far_apart", "shorter", "times_apart"]

YEAR = 8760.0
MONTH = YEAR / 12
WEEK = YEAR / 52
DAY = 24.0

# Four calendar months can be 120 days, and must still count as four months.
_SLACK = 3 * DAY


def exceeds(value: float, limit: float) -> bool:
    """Whether `value` is over `limit` by more than a rounding error."""
    return value - limit > 1e-9 * abs(limit)


def times_apart(one: float, other: float, ratio: float) -> bool:
    """Whether the larger of two values is over `ratio` times the smaller."""
    return exceeds(max(one, other), ratio * min(one, other))


def shorter(duration: float, other: float) -> bool:
    """Whether one duration is shorter than another, with three days of slack."""
    return exceeds(other, duration + _SLACK)


def far_apart(one: float, other: float, ratio: float, gap: float) -> bool:
    """Whether two durations differ by more than both a ratio and a gap."""
    low, high = sorted((one, other))
    return shorter(low * ratio, high) and shorter(low + gap, high)
