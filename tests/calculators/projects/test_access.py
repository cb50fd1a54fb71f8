import pytest

from calculators.projects import urls
from calculators.projects.models import Project, Selection
from tests.helpers import MARKUP, pdf_text

# For the owner and for a member. A stranger always gets 404, and an anonymous visitor the sign-in page.
ROUTES = {
    ("get", urls.PROJECT): (200, 200),
    ("get", f"{urls.PROJECT}edit/"): (200, 403),
    ("post", f"{urls.PROJECT}edit/"): (302, 403),
    ("get", f"{urls.PROJECT}delete/"): (200, 403),
    ("post", f"{urls.PROJECT}delete/"): (302, 403),
    ("get", f"{urls.PROJECT}report.pdf"): (200, 200),
    ("post", f"{urls.PROJECT}report/"): (302, 302),
    ("get", f"{urls.PROJECT}report/report.pdf"): (200, 200),
    ("get", f"{urls.PROJECT}parts/"): (200, 200),
    ("get", f"{urls.PROJECT}totals.csv"): (200, 200),
    ("get", f"{urls.PROJECT}totals.xlsx"): (200, 200),
    ("get", f"{urls.PROJECT}parts.csv"): (200, 200),
    ("get", f"{urls.PROJECT}parts.xlsx"): (200, 200),
    ("get", f"{urls.PROJECT}export/"): (200, 200),
    ("get", f"{urls.PROJECT}export.json"): (200, 200),
    ("get", urls.SELECTION): (200, 200),
    ("get", f"{urls.SELECTION}compare/"): (200, 200),
    ("post", f"{urls.SELECTION}share/"): (302, 302),
    ("get", f"{urls.SELECTION}rename/"): (200, 200),
    ("post", f"{urls.SELECTION}rename/"): (302, 302),
    ("get", f"{urls.SELECTION}delete/"): (200, 403),
    ("post", f"{urls.SELECTION}delete/"): (302, 403),
    ("get", urls.REVISION): (200, 200),
    ("get", f"{urls.REVISION}report.pdf"): (200, 200),
    ("post", f"{urls.REVISION}check/"): (403, 302),
    ("get", f"{urls.REVISION}edit/"): (302, 302),
    ("post", f"{urls.REVISION}update/"): (302, 302),
}


def test_every_route_with_an_id_is_listed():
    assert {route for _, route in ROUTES} == {
        str(each.pattern) for each in urls.urlpatterns if "uuid" in str(each.pattern)
    }


@pytest.mark.parametrize(("method", "route"), ROUTES)
def test_who_may_use_a_route(people, save, method, route):
    selection = save()
    path = route.replace("<uuid:project_id>", str(selection.project_id)).replace("<int:number>", "1")
    path = "/" + path.replace("<uuid:selection_id>", str(selection.pk))
    replies = {
        role: getattr(people[role], method)(path, {"name": "New"})
        for role in ("anonymous", "stranger", "member", "owner")
    }
    assert replies["anonymous"].url.startswith("/accounts/login/")
    assert replies["stranger"].status_code == 404
    assert (replies["owner"].status_code, replies["member"].status_code) == ROUTES[method, route]


@pytest.mark.parametrize(
    "path", ["/projects/", "/projects/new/", "/projects/import/", "/projects/save/key/", "/accounts/password/"]
)
def test_the_other_pages_need_an_account_and_show_no_one_elses_work(people, save, path):
    save()
    assert people["anonymous"].get(path).url.startswith("/accounts/login/")
    for role in ("owner", "member", "stranger"):
        assert people[role].get(path, follow=True).status_code == 200
    assert "Dock 4" not in people["stranger"].get(path, follow=True).text


def test_a_stranger_cannot_save_into_a_project_or_onto_a_selection(people, save, submit):
    selection, stranger = save(), people["stranger"]
    page = stranger.post("/hoist/save/", {"editing": selection.current.pk}, follow=True)
    assert "New revision" not in page.text
    assert "name a new one" in submit(stranger, page, name="Mine", project=selection.project_id).text
    assert (Selection.objects.count(), selection.revisions.count()) == (1, 1)


def test_an_owner_makes_a_project_and_adds_a_member(people, owner):
    owner.post("/projects/new/", {"name": "Quay", "members": [people["stranger"].user.pk]})
    assert Project.objects.get().owner == owner.user
    assert "Quay" in people["stranger"].get("/projects/").text


@pytest.mark.parametrize(
    ("search", "found"), [("dock", True), ("port r-17", True), ("MS1", True), ("main", True), ("dock crane", False)]
)
def test_search(owner, save, search, found):
    save()
    assert ("Dock 4" in owner.get("/projects/", {"q": search}).text) == found


def test_a_shared_link_shows_one_selection_until_it_is_revoked(people, owner, save):
    selection, reader = save(), people["anonymous"]
    save(name="Private hoist")
    owner.post(f"{selection.get_absolute_url()}share/")
    selection.refresh_from_db()
    link = f"/shared/{selection.share_token}/"
    page = reader.get(link).text
    assert "MotoSuiveur MS1" in page
    assert not any(secret in page for secret in ("Private", str(selection.pk), str(selection.project_id)))
    assert "Main hoist" in pdf_text(reader.get(f"{link}report.pdf").content)
    assert reader.post(link).status_code == 405
    owner.post(f"{selection.get_absolute_url()}share/", {"revoke": ""})
    assert {people[role].get(link + end).status_code for role in people for end in ("", "report.pdf")} == {404}


def test_markup_in_names_stays_text(owner, save, project):
    selection = save(name=MARKUP)
    Project.objects.update(name=MARKUP, client=MARKUP, reference=MARKUP)
    here = selection.get_absolute_url()
    for path in ("/projects/", project.get_absolute_url(), here, f"{here}compare/", f"{here}delete/"):
        text = owner.get(path).text
        assert ("<script>alert" in text, "&lt;script&gt;alert" in text) == (False, True), path
    assert "<script>alert(1)</script>" in pdf_text(owner.get(f"{project.get_absolute_url()}report.pdf").content)
