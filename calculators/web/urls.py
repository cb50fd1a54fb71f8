from django.urls import path, re_path

from calculators.service import calculators
from calculators.web import api, enquiry, manual, openapi, quote_views, reopening, views, what_if

SLUG = f"(?P<slug>{'|'.join(calculators())})"

urlpatterns = [
    path("", views.home, name="home"),
    path("open/", reopening.open_report, name="open-report"),
    path("manual/<path:name>/", manual.page, name="manual"),
    path("api/v1/openapi.json", openapi.openapi),
    path("api/v1/calculators/<slug:slug>", api.calculation, name="api"),
    path("api/v1/calculators/<slug:slug>/report.pdf", api.calculation, {"as_pdf": True}, name="api-report"),
    re_path(rf"^{SLUG}/$", views.calculator_page, name="calculator"),
    re_path(rf"^{SLUG}/report\.pdf$", views.report, name="report"),
    re_path(rf"^{SLUG}/what-if/$", what_if.page, name="what-if"),
    re_path(rf"^{SLUG}/enquiry/$", enquiry.page, name="enquiry"),
    re_path(rf"^{SLUG}/enquiry/report\.pdf$", enquiry.page, {"as_pdf": True}, name="enquiry-pdf"),
    re_path(rf"^{SLUG}/quotes/$", quote_views.store, name="store-quotes"),
    re_path(rf"^{SLUG}/quotes/preview/$", quote_views.preview, name="preview-quotes"),
    re_path(rf"^{SLUG}/report/$", views.report, {"printable": True}, name="printable"),
]
