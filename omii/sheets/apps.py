from omii.site.database.renamed_models import AppWithRenamedModels


class SheetsConfig(AppWithRenamedModels):
    default = True
    name = "omii.sheets"

    def ready(self) -> None:
        from omii.exams.corrections import PRINTED, keys_chosen
        from omii.sheets.keys import follow_regrade, printed_questions

        PRINTED.append(printed_questions)
        keys_chosen.connect(follow_regrade)
