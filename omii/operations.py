"""Migration operations that do what Django's own do, without rebuilding every related model each time.

Nearly every table leads to the user's, so Django builds most of the model classes again after each new table or field.
That would be most of the time that `migrate` takes. The tables need only the model that changed.
"""

from collections.abc import Iterator
from contextlib import contextmanager

from django.db import migrations
from django.db.migrations.state import ProjectState


class CreateModel(migrations.CreateModel):
    def state_forwards(self, app_label: str, state: ProjectState) -> None:
        with _rebuilding_only(state, app_label, self.name_lower):
            super().state_forwards(app_label, state)


class AddField(migrations.AddField):
    def state_forwards(self, app_label: str, state: ProjectState) -> None:
        with _rebuilding_only(state, app_label, self.model_name_lower):
            super().state_forwards(app_label, state)


class AddConstraint(migrations.AddConstraint):
    def state_forwards(self, app_label: str, state: ProjectState) -> None:
        with _rebuilding_only(state, app_label, self.model_name_lower):
            super().state_forwards(app_label, state)


class AlterField(migrations.AlterField):
    """Alters a plain field. A relation, or a field that one points to, needs Django's own operation."""

    def state_forwards(self, app_label: str, state: ProjectState) -> None:
        with _rebuilding_only(state, app_label, self.model_name_lower):
            super().state_forwards(app_label, state)


@contextmanager
def _rebuilding_only(state: ProjectState, app_label: str, model_name: str) -> Iterator[None]:
    # A state that holds no model classes only notes a change.
    apps = vars(state).pop("apps", None)
    yield
    if apps is not None:
        apps.unregister_model(app_label, model_name)  # Or a link to itself would lead to the old class.
        apps.render_multiple([state.models[app_label, model_name]])
        # Django rebuilds all the classes of a delayed state before it hands them to a data migration.
        vars(state).update(apps=apps, is_delayed=True)
