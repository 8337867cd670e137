"""The units that students may type, each with the spelling that an author would give it."""

import re
from functools import cache

# A symbol, and the prefixes that engineers put on it. Leaving out the rest (Mm, PA, hN) is what lets case be forgiven.
_PREFIXED = {
    "m": "k d c m u n", "g": "k m u", "s": "m u n", "N": "G M k da m u", "Pa": "G M k h m", "J": "G M k m u",
    "W": "G M k m u n", "Wh": "G M k m", "Hz": "G M k", "rad": "k m u", "L": "m u", "bar": "m", "V": "M k m u",
    "A": "k m u n", "ohm": "G M k m u", "F": "m u n p", "H": "m u n", "C": "m u n p", "S": "m u", "T": "m u",
    "Wb": "m u", "VA": "M k", "Ah": "m", "mol": "k m", "cal": "k", "eV": "M k", "K": "", "P": "c", "St": "c",
}  # fmt: skip
# An author's spelling, then the other symbols for it. One symbol may have several meanings: the quantity decides.
_SYMBOLS = {
    "inch": "in pol \" ''", "ft": "ft '", "yd": "yd", "mile": "mi", "cm^3": "cc", "hectare": "ha",
    "min": "min mins", "hour": "h hr hrs", "s": "sec secs seg", "day": "d", "year": "yr",
    "lb": "lb lbs lbm", "slug": "slug", "tonne": "t", "ounce": "oz",
    "lbf": "lbf lb lbs", "kip": "kip kips klb klbf", "kgf": "kgf kp", "force_metric_ton": "tf tnf",
    "force_gram": "gf", "force_ounce": "ozf oz", "dyne": "dyn",
    "psi": "psi", "ksi": "ksi kpsi", "Mpsi": "Msi Mpsi", "lbf/ft^2": "psf", "kip/ft^2": "ksf", "lbf/ft": "plf",
    "kip/ft": "klf", "lbf/ft^3": "pcf", "atm": "atm", "mmHg": "mmHg", "inHg": "inHg", "torr": "Torr",
    "force_metric_ton/m^2": "mca",  # a metre of water
    "hp": "hp bhp", "cv": "cv CV PS", "Btu": "Btu", "VA": "var", "kVA": "kvar", "MVA": "Mvar",
    "deg": "° deg degs o", "rad": "rads rd", "rev": "rev revs rot r", "arcminute": "' arcmin", "arcsecond": '" arcsec',
    "rpm": "rpm", "rev/s": "rps", "Hz": "cps", "mile/hour": "mph", "km/hour": "kph", "ft/s": "fps",
    "gallon": "gal", "gallon/min": "gpm", "ft^3/s": "cfs", "ft^3/min": "cfm", "L": "l lt", "mL": "ml", "L/min": "lpm",
    "L/s": "lps", "ms": "msec",
    "degC": "°C degC oC C", "degF": "°F degF oF F", "K": "°K", "degR": "°R degR",
    "percent": "% pct", "mm/m": "‰ mε", "um/m": "uε ue ustrain ppm", "m/m": "ε x ×",
}  # fmt: skip
# Names in English and Portuguese, singular and without accents. The first table takes the prefixes below.
_PREFIXED_WORDS = {
    "m": "meter metre metro", "g": "gram gramme grama", "s": "second segundo", "N": "newton", "Pa": "pascal pascais",
    "J": "joule", "W": "watt", "Hz": "hertz", "rad": "radian radiano rradiano", "L": "liter litre litro",
    "bar": "bar", "V": "volt", "A": "ampere amp", "ohm": "ohm", "F": "farad", "H": "henry henries", "C": "coulomb",
    "S": "siemens", "T": "tesla", "Wb": "weber", "mol": "mol mole", "cal": "calorie caloria", "P": "poise",
    "St": "stokes",
}  # fmt: skip
_PREFIX_WORDS = {
    "G": "giga", "M": "mega", "k": "kilo quilo", "h": "hecto", "da": "deca", "d": "deci", "c": "centi",
    "m": "milli mili", "u": "micro", "n": "nano", "p": "pico",
}  # fmt: skip
_WORDS = {
    "inch": "inch inches polegada", "ft": "foot feet pe", "yd": "yard jarda", "mile": "mile milha",
    "um": "micron", "hectare": "hectare", "min": "minute minuto", "hour": "hour hora", "day": "day dia",
    "year": "year ano", "kg": "kilo quilo", "lb": "pound libra", "tonne": "tonne tonelada", "slug": "slug",
    "ounce": "ounce onca", "lbf": "pound libra", "force_ounce": "ounce onca", "kip": "kilopound",
    "atm": "atmosphere atmosfera", "hp": "horsepower", "cv": "cavalo", "Btu": "btu", "gallon": "gallon galao galoes",
    "deg": "degree grau", "rev": "revolution turn cycle revolucao revolucoes rotation rotacao rotacoes volta ciclo",
    "rpm": "rpm", "degC": "celsius centigrade centigrado", "degF": "fahrenheit", "K": "kelvin", "kohm": "kilohm",
    "Mohm": "megohm", "percent": "percent porcento", "um/m": "microstrain microdeformacao microdeformacoes",
    "m/m": "strain time vez vezes dimensionless unitless adimensional",
}  # fmt: skip
# Phrases, each rewritten to the signs and single words of the tables, in this order.
_PHRASES = [
    (r"\b(?:per|por) cento?\b", "%"),
    (r"\b(?:no unit|sem unidade)s?\b", "unitless"),
    (r"\br\. ?p\. ?m\b", "rpm"),
    (r"\bm\. ?c\. ?a\b|\bm ?H_?2O\b", "mca"),
    (r"\b(mm|in) Hg\b", r"\1Hg"),
    (r"\bmpa[ .*·-]?s\b", "cP"),
    (r"\bcavalos?[ -]vapor\b|\bc\.v\b", "cv"),
    (r"\bhorse[ -]power\b|\bh\.p\b", "hp"),
    (rf"\b({'|'.join(' '.join(_PREFIX_WORDS.values()).split())})[ -](?=[a-z]{{3}})(?!for|por|per)", r"\1"),
    (r"\b([kGu]|(?-i:M)) (?=Pa|N|W|ohm|Hz|ε)", r"\1"),
    (r"\b(?:kilogram|[kq]u?ilograma|[kq]u?ilo|kg)s?[ _-]?(?:force|forca|f)\b", "kgf"),
    (r"\b(?:pound|libra)s?[ -](?:force|forca)\b|\blbs?(?:[ -]force|_f)\b", "lbf"),
    (r"\b(?:tonne|tonelada)s?[ -](?:force|forca)\b", "tf"),
    (r"(?:°|\bdeg(?:ree)?s?|\bgraus?)\.? ?(celsius|centigrade|centigrados?|fahrenheit|kelvin)\b", r" \1"),
    (r"(?:°|\bdeg(?:ree)?s?|\bgraus?)\.? ?([CFK])\b", r"°\1"),
    (r" (?:per|por) ", "/"),
    (r"^(?:per|por) ", "/"),
    (r"\b(?:square |sq\.? |sq(?=in|ft|m))([a-z]+)", r"\1^2"),
    (r"\b(?:cubic|cu\.?) ([a-z]+)", r"\1^3"),
    (r" (?:squared|(?:ao )?quadrad[oa]s?)\b", "^2"),
    (r" (?:cubed|cubic[oa]s?|ao cubo)\b", "^3"),
    (r" (?:to the fourth(?: power)?|(?:elevad[oa]s? )?a quarta(?: potencia)?)\b", "^4"),
    (r"(?<=\w) x (?=\w)", "*"),
    (r"(?:√|sqrt)(?:\(([a-z]+)\)|([a-z]+))", r" \1\2^0.5"),
]


@cache
def phrases() -> list[tuple[re.Pattern[str], str]]:
    """Each phrase's pattern, and what it is rewritten to."""
    return [(re.compile(pattern, re.IGNORECASE), plain) for pattern, plain in _PHRASES]


@cache
def spellings() -> dict[str, list[tuple[str | None, str]]]:
    """By typed spelling in lower case: its proper case (None for a word, which has none) and the author's spelling."""
    prefixed = [(prefix, symbol) for symbol, prefixes in _PREFIXED.items() for prefix in ("", *prefixes.split())]
    symbols = [(prefix + symbol, prefix + symbol) for prefix, symbol in prefixed]
    symbols += [(prefix + "ohms", prefix + symbol) for prefix, symbol in prefixed if symbol == "ohm"]
    symbols += [(typed, unit) for unit, others in _SYMBOLS.items() for typed in others.split()]
    words = [(word, unit) for unit, names in _WORDS.items() for word in names.split()]
    words += [
        (start + word, prefix + symbol)
        for prefix, symbol in prefixed
        for start in _PREFIX_WORDS.get(prefix, "").split() or [""]
        for word in _PREFIXED_WORDS.get(symbol, "").split()
    ]
    table: dict[str, list[tuple[str | None, str]]] = {}
    for typed, unit in symbols:
        table.setdefault(typed.lower(), []).append((typed, unit))
    for word, unit in words:
        for typed in (word, word + "s"):
            table.setdefault(typed, []).append((None, unit))
    return table
