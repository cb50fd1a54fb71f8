from django.apps import AppConfig
from django.db.models.signals import m2m_changed, post_migrate


class CatalogsConfig(AppConfig):
    name = "catalogs"
    verbose_name = "Catalogues"

    def ready(self) -> None:
        from django.contrib.auth.models import User

        from catalogs.editors import admit_editors
        from catalogs.seeding import after_migrate

        post_migrate.connect(after_migrate, sender=self)
        m2m_changed.connect(admit_editors, sender=User.groups.through)
