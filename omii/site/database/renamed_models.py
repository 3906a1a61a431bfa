"""Lets Django find a renamed model by its old name too."""

from django.apps import AppConfig
from django.db.models import Model

from exercises.aliases import new_name


class AppWithRenamedModels(AppConfig):
    default = False

    def get_model(self, model_name: str, require_ready: bool = True) -> type[Model]:
        return super().get_model(new_name(f"{self.name}.models", model_name), require_ready)
