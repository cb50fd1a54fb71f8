from catalogs.models.arresters import ArrestSeries, ArrestUnit, TorqueLimiter
from catalogs.models.couplings import FluidCoupling, FluidCouplingRating
from catalogs.models.motors import Motor
from catalogs.models.state import CatalogueState, ShippedRow

__all__ = [
    "ArrestSeries",
    "ArrestUnit",
    "CatalogueState",
    "FluidCoupling",
    "FluidCouplingRating",
    "Motor",
    "ShippedRow",
    "TorqueLimiter",
]
