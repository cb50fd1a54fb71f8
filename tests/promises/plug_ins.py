"""Installs a released calculator beside today's own, as a user would install one that they had written."""

import json
import re
import sys
from contextlib import contextmanager
from dataclasses import dataclass
from importlib import import_module, reload

import pytest
from django.apps import AppConfig, apps
from django.conf import settings
from django.urls import clear_url_caches

from calculators.service import calculators
from tests.promises.releases import archived_files, calculator_sources, calculators_of


@dataclass(frozen=True)
class PlugIn:
    release: str
    original: str  # the slug that it has in the release, and that today's own calculator has

    @property
    def slug(self):
        return f"{self.original}-{self.release.replace('.', '-')}"

    @property
    def package(self):
        return f"released_{self.release.replace('.', '_')}"

    @property
    def app(self):
        return f"{self.package}.{self.original.replace('-', '_')}"

    @property
    def examples(self):
        return json.loads(archived_files(self.release)[f"tests/examples/{self.original}.json"])


def unpack(plug_in, folder):
    """Write all the release's calculators, as one may build on another. Only their own imports and a slug change."""
    own_folders = "|".join(calculators_of(plug_in.release)).replace("-", "_")
    own_import = re.compile(rf"^from calculators\.({own_folders})\b", re.MULTILINE)
    for path, source in calculator_sources(plug_in.release).items():
        file = folder / plug_in.package / path.removeprefix("calculators/")
        file.parent.mkdir(parents=True, exist_ok=True)
        moved = own_import.sub(rf"from {plug_in.package}.\1", source)
        file.write_text(moved.replace(f'slug="{plug_in.original}"', f'slug="{plug_in.slug}"'), "utf-8")


@contextmanager
def installed(plug_in, folder):
    unpack(plug_in, folder)
    try:
        with pytest.MonkeyPatch.context() as patch:
            patch.syspath_prepend(folder)
            # Overriding INSTALLED_APPS would run every other app's `ready` again, and what that adds would stay.
            config = AppConfig.create(plug_in.app)
            config.apps, config.models = apps, {}
            patch.setitem(apps.app_configs, plug_in.app, config)
            _find_the_calculators_again()
            yield plug_in
    finally:
        for name in [name for name in sys.modules if name.partition(".")[0] == plug_in.package]:
            del sys.modules[name]
        _find_the_calculators_again()


def _find_the_calculators_again():
    calculators.cache_clear()
    for routes in ("calculators.web.urls", settings.ROOT_URLCONF):
        reload(import_module(routes))
    clear_url_caches()
