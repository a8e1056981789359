"""A logger plugin that has Snakemake print one line for each finished job, in place of fifteen.

Snakemake finds a plugin by this package's name, and profiles/default turns it on. Its own option
--quiet would hide the failures too. A dry run, --printshellcmds and --verbose print as usual.
"""

import logging
import sys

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
                return f"Error in rule {fields['rule_name']}. Its log: {', '.join(fields['log'])}"
        if record.getMessage().startswith(ROUTINE):
            return ""
        return "\n".join(map(shortened, self.format(record).splitlines()))


def shortened(line: str) -> str:
    half = LONGEST_LINE // 2
    return line if len(line) <= LONGEST_LINE else f"{line[:half]} ... {line[-half:]}"
