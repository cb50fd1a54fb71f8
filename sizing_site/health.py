from django.http import HttpRequest, HttpResponse
from django.views.decorators.cache import never_cache

from catalogs.models.state import current_stamp


@never_cache
def healthz(request: HttpRequest) -> HttpResponse:
    current_stamp()  # a worker that cannot reach its database is not healthy
    return HttpResponse("ok\n", content_type="text/plain")
