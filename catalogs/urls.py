from django.urls import path

from catalogs import browsing

urlpatterns = [
    path("", browsing.index, name="catalogues"),
    path("<slug:name>/", browsing.series_page, name="catalogue"),
]
