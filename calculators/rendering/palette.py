"""Colours for SVG. They are written as attributes, since WeasyPrint does not apply page CSS to inline SVG.

Each element also has a class, through which the site's stylesheet recolours it for dark mode.
"""

INK, QUIET, GRID = "#1d2733", "#566373", "#e2e7ed"
TONES = {"main": "#1d5fb8", "second": "#0f8577", "demand": "#c2570c", "limit": "#b42335", "muted": "#a3b0bf"}
FONT = 'font-family="IBM Plex Sans, sans-serif"'
