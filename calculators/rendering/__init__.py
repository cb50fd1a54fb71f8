"""The parts of a sheet as markup, for pages and reports alike. No Django."""
