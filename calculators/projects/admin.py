import io
from typing import TYPE_CHECKING, Any

from django import forms
from django.contrib import admin
from django.http import HttpRequest
from django.utils.html import format_html
from PIL import Image, ImageOps

from calculators.projects.models import Company, Project
from calculators.projects.sharing import revoke_links_of
from catalogs.searching import containing

if TYPE_CHECKING:
    ModelAdmin = admin.ModelAdmin[Any]
    ModelForm = forms.ModelForm[Company]
else:
    ModelAdmin = admin.ModelAdmin
    ModelForm = forms.ModelForm

MOST_LOGO_BYTES = 2 * 2**20
MOST_LOGO_PIXELS = 25_000_000
_PRINTED_SIZE = (900, 300)


def _in_eight_bits(image: Image.Image) -> Image.Image:
    """Scale 16-bit grey down. Pillow would cut it off at 255, which is nearly black, and show the rest as white."""
    if not image.mode.startswith("I"):
        return image
    import numpy as np  # slow to load, and every command loads the admin

    levels = np.asarray(image)
    opacity = np.where(levels == image.info.get("transparency", -1), 0, 255)
    return Image.fromarray(np.dstack((levels >> 8, opacity)).astype(np.uint8))


class CompanyForm(ModelForm):
    new_logo = forms.FileField(required=False, help_text="PNG or JPEG, up to 2 MB.")
    remove_logo = forms.BooleanField(required=False)

    def clean_new_logo(self) -> bytes:
        """Draw the logo again as a small PNG, so that nothing but pixels reaches a report."""
        file = self.cleaned_data["new_logo"]
        if not file:
            return b""
        if file.size > MOST_LOGO_BYTES:
            raise forms.ValidationError("The logo is larger than 2 MB.")
        try:
            with Image.open(file, formats=("PNG", "JPEG")) as image:
                if image.width * image.height > MOST_LOGO_PIXELS:
                    raise forms.ValidationError("The logo has more than 25 million pixels.")
                logo = _in_eight_bits(ImageOps.exif_transpose(image)).convert("RGBA")
        except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
            raise forms.ValidationError("This is not a PNG or JPEG image.") from None
        logo.thumbnail(_PRINTED_SIZE)
        logo.save(png := io.BytesIO(), "PNG")
        return png.getvalue()


@admin.register(Company)
class CompanyAdmin(ModelAdmin):
    form = CompanyForm
    fields = ("name", "current_logo", "new_logo", "remove_logo")
    readonly_fields = ("current_logo",)

    def has_add_permission(self, request: HttpRequest) -> bool:
        return super().has_add_permission(request) and not Company.objects.exists()

    def current_logo(self, company: Company) -> str:
        if not company.logo:
            return "None"
        return format_html('<img src="{}" alt="The logo" height="60">', Company.letterhead().logo)

    def save_model(self, request: HttpRequest, obj: Company, form: Any, change: bool) -> None:
        if form.cleaned_data["new_logo"] or form.cleaned_data["remove_logo"]:
            obj.logo = form.cleaned_data["new_logo"]
        super().save_model(request, obj, form, change)


@admin.register(Project)
class ProjectAdmin(ModelAdmin):
    """The page for handing a project over when its owner leaves. Only members can open its content, on the site."""

    list_display = ("name", "client", "reference", "owner")
    search_fields = ("name", "client", "reference")
    filter_horizontal = ("members",)
    view_on_site = False

    def get_search_results(self, request: HttpRequest, queryset: Any, search_term: str) -> tuple[Any, bool]:
        words = search_term.replace("\0", "")[:200].split()
        return queryset.filter(*(containing(word, *self.search_fields) for word in words)), False

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        revoke_links_of([form.initial["owner"]], form.instance)

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Project | None = None) -> bool:
        return False
