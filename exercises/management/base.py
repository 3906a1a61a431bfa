"""The base of commands that use the engine: what it refuses becomes their one line of failure."""

from typing import Any

from django.core.management.base import BaseCommand, CommandError

from exercises.engine.errors import EngineError


class EngineCommand(BaseCommand):
    requires_system_checks = ()
    suppressed_base_arguments = {
        "--version",
        "--settings",
        "--pythonpath",
        "--traceback",
        "--no-color",
        "--force-color",
    }

    def execute(self, *args: Any, **options: Any) -> Any:
        try:
            return super().execute(*args, **options)
        except EngineError as error:
            raise CommandError(str(error)) from None
