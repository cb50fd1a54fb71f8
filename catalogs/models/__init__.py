from catalogs.models.arresters import ArrestSeries, ArrestUnit, TorqueLimiter
from catalogs.models.state import CatalogueState, ShippedRow

__all__ = ["ArrestSeries", "ArrestUnit", "CatalogueState", "ShippedRow", "TorqueLimiter"]
