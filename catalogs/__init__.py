"""The makers' ratings: models, admin, import and export, and the public pages."""
