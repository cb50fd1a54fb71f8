from django.contrib import admin
from django.urls import include, path

from sizing_site import first_admin, health

admin.site.site_header = admin.site.site_title = "Torquesheet"
admin.site.index_title = "Administration"

urlpatterns = [
    path("", include("calculators.web.urls")),
    path("catalogues/", include("catalogs.urls")),
    path("healthz", health.healthz),
    path("setup/<str:token>/", first_admin.create, name="first-admin"),
    path("admin/", admin.site.urls),
]
