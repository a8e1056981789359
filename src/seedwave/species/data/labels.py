"""A column of labels, such as sites or mothers, and what its pattern gives away."""

import re
from collections.abc import Sequence
from typing import NamedTuple, Self
from unicodedata import normalize

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from seedwave.species.data.chance import UNLIKELY
from seedwave.species.data.columns import is_missing
from seedwave.tables.cells import Cell

Indices = NDArray[np.intp]
# A cell that may mean "as above", and one that says that its label is not known.
BLANK, UNKNOWN = -1, -2
DITTO_MARKS = '"', "''", "”", "″", "〃", "ditto"


def label_of(cell: Cell) -> str:
    """Return a cell as labels are compared: in one Unicode form and spacing, and 2006.0 as 2006."""
    return re.sub(r"^(\d+)[.,]0{1,2}$", r"\1", " ".join(normalize("NFC", str(cell)).split()))


class Labels(NamedTuple):
    """The different labels in order, and for each row its label's place, BLANK or UNKNOWN."""

    names: list[str]
    codes: Indices

    @classmethod
    def of(cls, cells: Sequence[Cell]) -> Self:
        places, distinct = pd.factorize(np.array(cells, dtype=object), use_na_sentinel=False)
        texts = list(map(label_of, distinct))
        codes = dict.fromkeys(filter(is_missing, texts), UNKNOWN)
        codes |= dict.fromkeys(["", *DITTO_MARKS], BLANK)
        names = sorted(set(texts) - codes.keys())
        codes |= {name: place for place, name in enumerate(names)}
        return cls(names, np.array([codes[text] for text in texts], dtype=np.intp)[places])

    def of_rows(self, rows: Indices) -> Self:
        return self._replace(codes=self.codes[rows])

    def groups(self) -> Indices:
        """Number the rows' groups from 0. A row without a label is a group by itself."""
        own = len(self.names) + np.arange(self.codes.size)
        return np.unique(np.where(self.codes < 0, own, self.codes), return_inverse=True)[1]

    def alike_but_for_case(self) -> list[str]:
        """Return two labels of these rows that differ only in case, if there are any."""
        seen: dict[str, str] = {}
        for name in (self.names[code] for code in np.unique(self.codes[self.codes >= 0])):
            if (other := seen.setdefault(name.casefold(), name)) != name:
                return [other, name]
        return []

    def filled_down(self) -> Self:
        """Return the labels with each blank taken for the label above it."""
        own_rows = np.where(self.codes == BLANK, 0, np.arange(self.codes.size))
        return self.of_rows(np.maximum.accumulate(own_rows))

    def first_ditto(self, wanted: Sequence[int] | None = None) -> int | None:
        """Return the first blank row that seems to mean the label above it, if there is one.

        Either the labels stand once above their blocks throughout, or the blanks below one label
        run on for longer than chance would have them. Only the `wanted` labels count.
        """
        above, is_blank = self.filled_down().codes, self.codes == BLANK
        follows = is_blank & ((above >= 0) if wanted is None else np.isin(above, wanted))
        if not follows.any():
            return None
        written = self.codes[self.codes >= 0]
        repeats = ((self.codes[1:] == self.codes[:-1]) & (self.codes[1:] >= 0)).any()
        stands_once = written.size == np.unique(written).size
        heads_blocks = is_blank.mean() >= 1 / 3 or (stands_once and is_blank.mean() >= 1 / 5)
        if not is_blank[0] and not repeats and heads_blocks:
            return int(follows.argmax())
        runs = np.cumsum(~is_blank)
        lengths = np.bincount(runs[follows])
        is_too_long = is_blank.mean() ** lengths.max() * written.size < UNLIKELY
        return int((follows & (runs == lengths.argmax())).argmax()) if is_too_long else None
