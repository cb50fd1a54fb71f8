"""Catalogue import: map the headings, plan the changes, warn of slips, then apply all or nothing."""
