from django.apps import AppConfig
from django.db.models.signals import post_migrate


class CatalogsConfig(AppConfig):
    name = "catalogs"
    verbose_name = "Catalogues"

    def ready(self) -> None:
        from catalogs.seeding import after_migrate

        post_migrate.connect(after_migrate, sender=self)
