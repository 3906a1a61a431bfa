from omii.site.database.renamed_models import AppWithRenamedModels


class PracticeConfig(AppWithRenamedModels):
    default = True
    name = "omii.practice"
