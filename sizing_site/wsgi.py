import os

from django.core.wsgi import get_wsgi_application
from django.urls import get_resolver

from sizing_site.tuning import tune_interpreter

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "sizing_site.settings")

application = get_wsgi_application()
get_resolver().check()  # imports every view now, so that the first visitor does not wait for it
tune_interpreter()
