from django.apps import AppConfig


class ProjectsConfig(AppConfig):
    name = "calculators.projects"

    def ready(self) -> None:
        from calculators.projects.impact import SelectionWatcher
        from calculators.projects.models import Company
        from calculators.reports.document import letterhead_sources
        from catalogs.impact import watchers

        watchers.append(SelectionWatcher())
        letterhead_sources.append(Company.letterhead)
