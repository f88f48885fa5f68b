"""Writes the GeoTIFF samples of this folder with GDAL, and the heights that GDAL reads from them.

The ground is made up. To write them again, install rasterio and run this file.
"""

from pathlib import Path
from typing import Any

import numpy as np
import rasterio
from rasterio.crs import CRS
from rasterio.enums import Resampling
from rasterio.transform import Affine
from rasterio.vrt import WarpedVRT
from rasterio.warp import transform

FOLDER = Path(__file__).parent
LAT, LON = 46.5, 7.5
SIDE = 24
SPACING_M = 25.0
METRES_PER_DEGREE = 111_160.0
FOOT_M = 0.3048
LAMBERT = "+proj=lcc +lat_0=46 +lon_0=7 +lat_1=45 +lat_2=48 +x_0=1000 +y_0=2000 +datum=WGS84"
MERCATOR = "+proj=tmerc +lat_0=46 +lon_0=8 +k=0.9999 +x_0=50000 +ellps=GRS80 +units=ft"
TILED = {"tiled": True, "blockxsize": 16, "blockysize": 16}

SAMPLES: dict[str, dict[str, Any]] = {
    "int16-strips": {"dtype": "int16", "blockysize": 5},
    "int16-lzw-point": {"dtype": "int16", "compress": "lzw", "predictor": 2, "point": True},
    "int16-big-endian": {"dtype": "int16", "compress": "lzw", "predictor": 2, "endianness": "big"},
    "uint16-packbits": {"dtype": "uint16", "compress": "packbits", "crs": "EPSG:32632"},
    "uint8-scaled": {"dtype": "uint8", "scale": 2.0, "offset": 600.0},
    "int32-centimetres": {"dtype": "int32", "compress": "deflate", "predictor": 2, "scale": 0.01},
    "float32-tiles": {"compress": "deflate", "predictor": 3, "crs": "EPSG:32632", **TILED},
    "float32-lzw-swiss": {"compress": "lzw", "predictor": 2, "crs": "EPSG:2056", "point": True},
    "float32-bigtiff": {"compress": "lzw", "bigtiff": "yes", "crs": "EPSG:3857"},
    "float64-big-endian": {
        "dtype": "float64",
        "compress": "lzw",
        "predictor": 3,
        "endianness": "big",
    },
    "float-below-sea-level": {"compress": "lzw", "predictor": 3, "base": 0.0},
    "below-sea-level": {"dtype": "int16", "compress": "deflate", "predictor": 2, "base": 0.0},
    "float32-zstd": {"compress": "zstd", "predictor": 3, **TILED},
    "float64-lzw-long": {"dtype": "float64", "compress": "lzw", "side": 32, "blockysize": 32},
    "cog": {"driver": "COG", "blocksize": 16, "overviews": "auto", "compress": "deflate"},
    "rotated": {"dtype": "int16", "crs": "EPSG:32632", "turn": 12.0},
    "own-lambert": {"dtype": "int16", "crs": LAMBERT},
    "own-mercator-feet": {"dtype": "int16", "crs": MERCATOR},
    "feet-band": {"dtype": "int16", "unit": "ft", "metres": FOOT_M},
    "feet-vertical": {"dtype": "int16", "crs": "EPSG:32632+8228", "metres": FOOT_M},
    "egm2008": {"dtype": "int16", "crs": "EPSG:4326+3855"},
    # These have no reference heights: each has a test of its own.
    "odd-ellipsoid": {"dtype": "int16", "crs": "EPSG:4979"},
    "odd-lerc": {"compress": "lerc"},
    "odd-photograph": {"dtype": "uint8", "count": 3, "metres": 8.0},
    "odd-hillshade": {"dtype": "uint8", "metres": 8.0},
    "odd-no-crs": {"dtype": "int16", "crs": None},
    "odd-small-void": {"dtype": "int16", "nodata": -9999, "void": 1},
    "odd-large-void": {"compress": "deflate", "nodata": float("nan"), "void": 14},
    "odd-unstated-void": {"compress": "deflate", "void": 1},
}


def grid(crs: CRS, side: int, turn: float) -> Affine:
    """A grid about the middle of the site, in the units of its system."""
    (x,), (y,) = transform("EPSG:4326", crs, [LON], [LAT])
    (_,), (north,) = transform("EPSG:4326", crs, [LON], [LAT + SPACING_M / METRES_PER_DEGREE])
    step = north - y
    across = step * 1.5 if crs.is_geographic else step
    centred = Affine.scale(across, -step) * Affine.translation(-side / 2, -side / 2)
    return Affine.translation(x, y) * Affine.rotation(turn) * centred


def write(path: Path, sample: dict[str, Any]) -> None:
    options = {"driver": "GTiff", "dtype": "float32", "count": 1, "crs": "EPSG:4326"} | sample
    scale, offset = options.pop("scale", 1.0), options.pop("offset", 0.0)
    point, unit, void = options.pop("point", False), options.pop("unit", ""), options.pop("void", 0)
    side = options.pop("side", SIDE)
    row, column = np.mgrid[0:side, 0:side]
    heights = (
        options.pop("base", 800.0)
        + 60 * np.sin(column / 3) * np.cos(row / 4)
        + 4 * column
        - 3 * row
    )
    values = (heights / options.pop("metres", 1.0) - offset) / scale
    first = (side - void) // 2
    values[first : first + void, first : first + void] = options.get("nodata", -32767)
    place = grid(CRS.from_user_input(options["crs"] or "EPSG:4326"), side, options.pop("turn", 0.0))
    with rasterio.open(path, "w", width=side, height=side, transform=place, **options) as file:
        file.update_tags(AREA_OR_POINT="Point" if point else "Area")
        file.write(np.stack([values] * file.count).astype(options["dtype"]))
        if scale != 1:
            file.scales, file.offsets = [scale], [offset]
        if unit:
            file.units = [unit]


def height_m(path: Path, lat: float, lon: float, metres: float) -> float:
    """What gdalwarp gives, bilinear, for a tiny pixel at that place."""
    tiny = 1e-7
    with rasterio.open(path) as file:
        flat = CRS.from_proj4(file.crs.to_proj4()) if "COMPD" in file.crs.wkt else file.crs
        with WarpedVRT(
            file,
            src_crs=flat,
            crs="EPSG:4326",
            transform=Affine(tiny, 0, lon - tiny / 2, 0, -tiny, lat + tiny / 2),
            width=1,
            height=1,
            dtype="float64",
            resampling=Resampling.bilinear,
            XSCALE=1,
            YSCALE=1,
        ) as warped:
            return float(warped.read(1)[0, 0] * file.scales[0] + file.offsets[0]) * metres


def main() -> None:
    random = np.random.default_rng(1)
    lines = ["file,lat,lon,height_m"]
    for name, sample in SAMPLES.items():
        path = FOLDER / f"{name}.tif"
        write(path, sample)
        for _ in range(0 if name.startswith("odd-") else 6):
            lat, lon = (np.array([LAT, LON]) + random.uniform(-0.0015, 0.0015, 2)).round(7)
            found = height_m(path, lat, lon, sample.get("metres", 1.0))
            lines.append(f"{path.name},{lat},{lon},{found:.3f}")
    (FOLDER / "heights.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
