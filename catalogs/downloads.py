"""Files as HTTP responses."""

from django.http import HttpResponse
from django.utils.http import content_disposition_header

from catalogs.files.writing import CONTENT_TYPES, FileFormat


def download(content: bytes | str, file_name: str, content_type: str) -> HttpResponse:
    disposition = content_disposition_header(as_attachment=True, filename=file_name)
    return HttpResponse(content, content_type=content_type, headers={"Content-Disposition": disposition})


def table_download(content: bytes, stem: str, file_format: FileFormat) -> HttpResponse:
    return download(content, f"{stem}.{file_format}", CONTENT_TYPES[file_format])
