from django.contrib import admin

from catalogs.admin.base import CatalogueAdmin
from catalogs.tables import tables

for table in tables().values():
    admin.site.register(table.model, CatalogueAdmin)
