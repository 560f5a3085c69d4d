"""Cuts math.woff2 from STIX Two Math 2.12 (SIL Open Font License, in OFL.txt). Needs fonttools and brotli.

Usage: subset.py STIXTwoMath-Regular.otf

Letters are mapped to the mathematical italics, so plain text such as x²y is set as mathematics, on a canvas too.
"""

import string
import sys
import unicodedata
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

LETTERS: str = string.ascii_letters + "αβγδεζηθικλμνξοπρστυφχψω"
UPRIGHT: str = string.digits + " !()*+,-./:;<=>?[]{|}'⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ₀₁₂₃₄₅₆₇₈₉⟨⟩∞∩∪⊂⊃∈∉≺≤≥≠≮·×−–→∅∨…✓⊗∖√ΔΣ∤"


def italic(letter: str) -> str:
    if letter == "h":
        return "ℎ"
    name = unicodedata.name(letter).replace("LATIN ", "").replace("GREEK ", "").replace("LETTER ", "")
    return unicodedata.lookup(f"MATHEMATICAL ITALIC {name}")


font = TTFont(sys.argv[1])
glyphs: dict[int, str] = dict(font.getBestCmap())
for table in font["cmap"].tables:
    if table.isUnicode() and table.format != 14:
        table.cmap.update({ord(letter): glyphs[ord(italic(letter))] for letter in LETTERS})
del font["MATH"]
subsetter = subset.Subsetter(subset.Options(layout_features=[], hinting=False, desubroutinize=True))
subsetter.populate(text=LETTERS + UPRIGHT)
subsetter.subset(font)
font.flavor = "woff2"
font.save(Path(__file__).with_name("math.woff2"))
