from django.apps import AppConfig


class UploadsConfig(AppConfig):
    name = "omii.uploads"

    def ready(self) -> None:
        from omii.site.answers.saving import GUARDS
        from omii.uploads.ownership import names_only_its_own

        GUARDS.append(names_only_its_own)
