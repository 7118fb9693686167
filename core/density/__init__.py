"""Urban density gradients. Coordinates are in metres; distances in km, areas in km² and densities per km²."""

from ._centre import choose_centre, median_centre
from ._city import FEWEST_RINGS, MOST_RINGS, SUSPECT_KM, GradientOptions
from ._clark import ClarkLaw, law_from_mean
from ._empty import Omission, missing_cells, null_zones
from ._gradient import DensityGradient, density_gradient
from ._jackknife import Estimate
from ._profile import GradientProfile, gradient_profiles
from ._rings import Rings
from ._zones import KM, Zones, metres_from, uninhabited, widest_span, zones_within

__all__ = [
    "ClarkLaw",
    "DensityGradient",
    "Estimate",
    "GradientOptions",
    "GradientProfile",
    "Rings",
    "Zones",
    "density_gradient",
    "gradient_profiles",
    "law_from_mean",
    "median_centre",
]
