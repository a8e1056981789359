"""One page on one paper, to paste into a review or to send to its authors."""

from scripts.reviews import review_of, template
from seedwave.pipeline.evidence import explained
from seedwave.pipeline.job import current_job, write_text
from seedwave.pipeline.tables import markdown_text

job = current_job()
review = review_of(job.input())
page = template("summary.md", text=markdown_text).render(
    review=review,
    claims={row["id"]: explained(row, review) for row in review.ledger},
    changes=[each for each in review.settings.values() if each.value != each.default],
)
write_text(job.output(), page)
