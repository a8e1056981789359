"""A logger plugin that has Snakemake print one line for each finished job, in place of fifteen.

Snakemake finds a plugin by this package's name, and profiles/default turns it on. Its own option
--quiet would hide the failures too. A dry run, --printshellcmds and --verbose print as usual.
"""

import logging
import re
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from snakemake_interface_logger_plugins.base import LogHandlerBase

# The starts of messages that come with every job, and are not marked as an event.
ROUTINE = (
    "Select jobs to execute",
    "Execute ",
    "Waiting for more resources",
    "Activating conda environment",
    "Removing temporary output",
)
# The message of a failure quotes the job's command, which holds its whole slice of the config.
LONGEST_LINE = 500
# An executor's message ends with the command that it has run, or with a pointer to the logs.
AFTER_THE_CAUSE = re.compile(r"sbatch call:|For further error details|Reasons?: |Detailed failure")
LAST_LINES = 6
# SLURM's signs of a job that has outgrown its request, in its state or in its log.
SHORTAGES = {
    "TIMEOUT|DUE TO TIME LIMIT": "It ran out of time. `limits.job_minutes` caps each attempt.",
    "OUT_OF_MEMORY|oom.kill|[Ee]xceeded .*memory limit": "It ran out of memory.",
}


class LogHandler(LogHandlerBase):
    writes_to_stream = True
    writes_to_file = has_filter = has_formatter = needs_rulegraph = False

    def __post_init__(self) -> None:
        logging.Handler.__init__(self)  # version 1 of the plugin interface leaves this to us
        self.job_names: dict[int, str] = {}
        self.last_finished = ""

    def emit(self, record: logging.LogRecord) -> None:
        settings = self.common_settings
        try:
            if settings.dryrun or settings.printshellcmds or settings.verbose or settings.debug_dag:
                text = self.format(record)
            else:
                text = self.brief(record)
            if text:
                stream = sys.stdout if settings.stdout or settings.dryrun else sys.stderr
                print(text, file=stream, flush=True)
        except Exception:  # as in every handler of `logging`, this must not end the program
            self.handleError(record)

    def brief(self, record: logging.LogRecord) -> str:
        """Returns what to print for the record, which may be nothing."""
        fields = vars(record)
        match str(fields.get("event")):
            case "workflow_started" | "shellcmd" | "resources_info" | "job_started":
                return ""
            case "run_info":
                return f"Jobs to run: {fields['stats']['total']}" if fields.get("stats") else ""
            case "job_info":
                words = [fields["rule_name"], *fields["wildcards"].values()]
                self.job_names[fields["jobid"]] = " ".join(words)
                return ""
            case "job_finished":
                self.last_finished = self.job_names.get(fields["job_id"], "")
                return ""
            case "progress":
                return f"{fields['done']} of {fields['total']} jobs done: {self.last_finished}"
            case "job_error":
                shows_logs = self.common_settings.show_failed_logs
                return "\n  ".join(failure(fields, shows_logs))
        if record.getMessage().startswith(ROUTINE):
            return ""
        return "\n".join(map(shortened, self.format(record).splitlines()))


def failure(fields: Mapping[str, Any], shows_logs: bool) -> Iterator[str]:
    """Yield the lines on a failed job. Only one that ran elsewhere has yet to show its cause."""
    yield f"Error in rule {fields['rule_name']}."
    logs = {name: text for name in fields["log"] if (text := text_of(name))}
    cause = AFTER_THE_CAUSE.split(str(fields["rule_msg"] or ""))[0]
    yield from map(shortened, filter(None, map(str.strip, cause.splitlines())))
    evidence = " ".join([cause, *logs.values()]) if cause else ""
    yield from (words for sign, words in SHORTAGES.items() if re.search(sign, evidence))
    for place, (name, text) in enumerate(logs.items()):
        yield f"Its log: {name}"
        if shows_logs:
            yield from (f"  {line}" for line in text.splitlines())
        elif cause and not place:  # the job's own, or the cluster's if the job has printed nothing
            yield from (f"  {shortened(line)}" for line in text.splitlines()[-LAST_LINES:])


def text_of(log: str) -> str:
    """Return a log's text. A job that never started has none."""
    file = Path(log)
    return file.read_text("utf-8", "replace").strip() if file.is_file() else ""


def shortened(line: str) -> str:
    half = LONGEST_LINE // 2
    return line if len(line) <= LONGEST_LINE else f"{line[:half]} ... {line[-half:]}"
