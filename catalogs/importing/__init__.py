"""Catalogue import: map the headings, plan the changes, warn of entry errors, then apply all or nothing."""
