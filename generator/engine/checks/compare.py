"""Where two masks differ."""

from itertools import groupby, pairwise
from typing import NamedTuple

from ..law.mask import Mask
from ..law.model import Limit, Span


class Difference(NamedTuple):
    span: Span
    first: Limit | None
    second: Limit | None

    @property
    def change_db(self) -> float | None:
        """Second less first, per equal bandwidth. None where a limit is missing or EIRP meets TRP."""
        if self.first and self.second and self.first.quantity == self.second.quantity:
            return self.second.dbm_per_mhz - self.first.dbm_per_mhz
        return None


def compare_masks(first: Mask, second: Mask) -> list[Difference]:
    edges = sorted({edge for mask in (first, second) for segment in mask.segments for edge in segment.span})
    slices = [
        Difference(Span(low, high), *(_limit_at(mask, (low + high) / 2) for mask in (first, second)))
        for low, high in pairwise(edges)
    ]
    differences = []
    for (one, other), group in groupby(slices, lambda each: (_figures(each.first), _figures(each.second))):
        run = list(group)
        if one != other:
            differences.append(run[0]._replace(span=Span(run[0].span.low, run[-1].span.high)))
    return differences


def _limit_at(mask: Mask, mhz: float) -> Limit | None:
    return next((segment.limit for segment in mask.at(mhz)), None)


def _figures(limit: Limit | None) -> object:
    return limit and (limit.dbm, limit.bandwidth_mhz, limit.quantity)
