"""What the scripts share. Lengths are in mm, stresses in MPa, forces in kN and moments in kNm."""

from math import pi

GAMMA_C = 1.5
F_SD = 500 / 1.15


def bar(diameter):
    return pi * diameter**2 / 4


def show(name, values):
    print(f"{name}: " + ", ".join(f"{key} {value:.7g}" for key, value in values.items()))


def lowest_load(fails, limit=20_000):
    """The lowest load that `fails`, or else `limit`. Curves can cross twice, so it scans before it bisects."""
    low = 0
    while not fails(high := min(low + 1, limit)):
        if high == limit:
            return limit
        low = high
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (low, middle) if fails(middle) else (middle, high)
    return high
