"""One page on one paper, to paste into a review or to send to its authors."""

from collections import Counter
from collections.abc import Iterable

from scripts.reviews import review_of, template
from seedwave.jobs.job import current_job, write_text
from seedwave.jobs.result_tables import markdown_text
from seedwave.review.evidence import explained


def commonest(items: Iterable[str]) -> list[str]:
    return [item for item, _ in Counter(items).most_common()]


job = current_job()
review = review_of(job.input())
page = template("summary.md", text=markdown_text, commonest=commonest).render(
    review=review,
    claims={row["id"]: explained(row, review) for row in review.ledger},
    changes=[each for each in review.settings.values() if each.value != each.default],
)
write_text(job.output(), page)
