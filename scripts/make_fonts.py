"""Cut DejaVu Sans down to the scripts and signs that reports use; the whole font is slow to load.

python scripts/make_fonts.py FOLDER   where FOLDER holds the .ttf files of Debian's fonts-dejavu-core
"""

import sys
from pathlib import Path

from fontTools import subset

from tui_metal.bundled import FONTS

# Latin, Greek, Cyrillic, punctuation, indices, fractions, arrows, mathematics, and the replacement sign.
RANGES = "20-7E,A0-17F,391-3C9,400-45F,2010-2044,2070-208E,20AC,2122,2150-215E,2190-2194,2200-2265,2300,FFFD"

if __name__ == "__main__":
    for name in ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf"):
        options = [
            "--no-hinting",
            "--layout-features=",
            "--name-IDs=*",
            "--notdef-outline",
            "--drop-tables+=MATH,FFTM,kern,GPOS,GSUB,GDEF",
        ]
        subset.main(
            [str(Path(sys.argv[1]) / name), f"--unicodes={RANGES}", f"--output-file={FONTS / name}", *options]
        )
