"""The calculator pages and the JSON API."""
