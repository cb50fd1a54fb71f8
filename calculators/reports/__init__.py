"""Reports: a sheet as HTML, and that as a PDF."""
