# Tells the other files how Snakemake was started.
#
# Snakemake's manual does not cover most attributes of its `workflow` object. So only this file
# reads them, and nothing writes to them. If a new Snakemake renames one, mend it here.

import sys
from pathlib import Path

from snakemake.exceptions import WorkflowError

# Jobs read their code and their results' records as plain files.
if not Path(str(workflow.current_basedir)).is_dir():
    sys.exit("Seedwave cannot be imported by a URL. Clone it, and give the path of its Snakefile.")
if workflow.storage_settings.default_storage_provider:
    sys.exit("Seedwave does not support a storage provider. Run it on a shared file system.")

# The folder of the Snakefile.
ROOT = Path(str(workflow.current_basedir)).absolute().parents[1]
# Another workflow may import this one as a module, and put a prefix before its paths.
IS_IMPORTED = workflow.modifier.base_snakefile is not None
with_module_prefix = workflow.modifier.path_modifier.replace_prefix
# On a cluster, Snakemake reads the Snakefile again within each job that it has submitted.
IS_MAIN_PROCESS = workflow.is_main_process
USES_CONDA = any(each.name == "CONDA" for each in workflow.deployment_settings.deployment_method)
# The values of --configfile and of --config, as they were typed.
CONFIG_FILES = workflow.config_settings.configfiles
CONFIG_ASSIGNMENTS = workflow.config_settings.config_args or []


def requested_targets():
    """Returns the targets of this run. They are known only once the Snakefile has been read."""
    targets = workflow.dag_settings.targets if workflow.dag_settings else []  # as under --lint
    return set(map(str, targets)) or {"all"}


def is_forced(rule_name):
    """Tells whether --forceall or --forcerun covers the rule, under any prefix to its name."""
    settings = workflow.dag_settings
    return settings.forceall or any(str(each).endswith(rule_name) for each in settings.forcerun)


def has_allowed_rules():
    return bool(workflow.dag_settings.allowed_rules)


def submits_jobs():
    """Tells whether jobs go to a cluster. That is known only once the Snakefile has been read."""
    return IS_MAIN_PROCESS and workflow.non_local_exec


def is_dry_run():
    return workflow.dryrun


def all_rule_names():
    return [each.name for each in workflow.rules]


def rule_called(name):
    """Returns our rule of this name. It may be None if an importing workflow has left it out."""
    try:
        return getattr(rules, name)
    except WorkflowError:  # before 9.11, `rules` lacks those that a `name:` directive names
        return next((each for each in workflow.rules if each.name == name), None)
