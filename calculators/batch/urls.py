from django.urls import path

from calculators.batch import views

BATCH = "<slug:slug>/batch/"
JOB = f"{BATCH}<uuid:job_id>/"

urlpatterns = [
    path(BATCH, views.upload, name="batch"),
    path(JOB, views.job_page, name="batch-job"),
    path(f"{BATCH}template.csv", views.download_template, {"extension": "csv"}),
    path(f"{BATCH}template.xlsx", views.download_template, {"extension": "xlsx"}),
    path(f"{JOB}results.csv", views.download_results, {"extension": "csv"}),
    path(f"{JOB}results.xlsx", views.download_results, {"extension": "xlsx"}),
]
