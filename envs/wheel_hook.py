"""Puts the workflow into the wheel. An editable install uses the checkout's own."""

from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

CARRIED = ("Snakefile", "config.yaml", "workflow", "scripts", "profiles", "envs/environment.yaml")


class CarryWorkflow(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version != "editable":
            for name in CARRIED:
                build_data["force_include"][str(Path(self.root, name))] = (
                    f"seedwave/_workflow/{name}"
                )
