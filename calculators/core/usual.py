"""The released name of `typical_ranges`, kept for plug-ins."""

from calculators.core.typical_ranges import range_warning

doubt_about = range_warning
