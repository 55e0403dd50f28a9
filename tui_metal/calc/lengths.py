"""The lengths that a field accepts, and those that it takes as usual, in cm."""

LONGEST = 100_000
# A length under 29 cm would be a usual one in metres.
LENGTHS, SPANS, DEFLECTIONS = (29, 2900), (40, 4000), (0.1, 10)
