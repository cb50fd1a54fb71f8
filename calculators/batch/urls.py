from django.urls import path

from calculators.batch import views

urlpatterns = [
    path("<slug:slug>/batch/", views.upload, name="batch"),
    path("<slug:slug>/batch/<uuid:job_id>/", views.job_page, name="batch-job"),
    *(
        pattern
        for extension in ("csv", "xlsx")
        for pattern in (
            path(f"<slug:slug>/batch/template.{extension}", views.download_template, {"extension": extension}),
            path(
                f"<slug:slug>/batch/<uuid:job_id>/results.{extension}", views.download_results, {"extension": extension}
            ),
        )
    ),
]
