from django.apps import AppConfig


class GradesConfig(AppConfig):
    name = "omii.grades"

    def ready(self) -> None:
        # These imports need the models, which are not loaded before now.
        from omii.courses.signals import course_made
        from omii.grades.schemes import start_usual

        course_made.connect(start_usual)
