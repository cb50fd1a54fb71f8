from django.urls import path

from calculators.projects.views import drafts, projects, reports, selections

PROJECT = "projects/<uuid:project_id>/"
SELECTION = "selections/<uuid:selection_id>/"
REVISION = f"{SELECTION}<int:number>/"

urlpatterns = [
    path("projects/", projects.index, name="projects"),
    path("projects/new/", projects.edit),
    path("projects/import/", projects.upload),
    path("projects/save/<slug:key>/", drafts.save, name="save"),
    path(PROJECT, projects.detail, name="project"),
    path(f"{PROJECT}edit/", projects.edit),
    path(f"{PROJECT}delete/", projects.delete),
    path(f"{PROJECT}report/", reports.progress),
    path(f"{PROJECT}report/report.pdf", reports.finished_report),
    path(f"{PROJECT}report.pdf", reports.report),
    path(f"{PROJECT}parts/", reports.parts_page),
    path(f"{PROJECT}parts.csv", reports.parts, {"extension": "csv"}),
    path(f"{PROJECT}parts.xlsx", reports.parts, {"extension": "xlsx"}),
    path(f"{PROJECT}totals.csv", reports.parts, {"extension": "csv", "added_up": True}),
    path(f"{PROJECT}totals.xlsx", reports.parts, {"extension": "xlsx", "added_up": True}),
    path(f"{PROJECT}export/", projects.export_for_import),
    path(f"{PROJECT}export.json", projects.export),
    path(SELECTION, selections.detail, name="selection"),
    path(f"{SELECTION}compare/", selections.comparison),
    path(f"{SELECTION}share/", selections.share),
    path(f"{SELECTION}rename/", selections.rename),
    path(f"{SELECTION}delete/", selections.delete),
    path(REVISION, selections.detail, name="revision"),
    path(f"{REVISION}report.pdf", selections.report),
    path(f"{REVISION}check/", selections.check),
    path(f"{REVISION}edit/", drafts.edit),
    path(f"{REVISION}update/", drafts.update),
    path("shared/<slug:token>/", selections.shared, name="shared"),
    path("shared/<slug:token>/report.pdf", selections.shared, {"as_pdf": True}),
    path("<slug:slug>/save/", drafts.start),
]
