from omii.site.database.renamed_models import AppWithRenamedModels


class ExamsConfig(AppWithRenamedModels):
    default = True
    name = "omii.exams"

    def ready(self) -> None:
        from omii.exams import audience, leaving  # noqa: F401  They listen for changes of a course's people.
        from omii.exams.outages import holding, late_answers  # noqa: F401  They listen for outages and reopenings.
        from omii.exams.supervision import models  # noqa: F401  Its tables belong to this app.
