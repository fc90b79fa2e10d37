"""The figures of validation/test/dura.test.ts: test load over calculated load.

The slabs are those of "Durchstanzbewehrung Gutachten" (Kenel and Lips, 2019), section 2.4. docs/validation.md lists
what is assumed where the report is silent.
"""

from math import cos, pi, sin, sqrt
from statistics import mean, stdev

from common import GAMMA_C, bar, show
from rotation_model import Section, Slab, flexural_resistance

F_SM = 550
LOAD_RADIUS = 1500

# Number, column, d, ρ in %, f_cm, failure load, cages (legs, diameter, spacing), head (side, h_zp).
TESTS = [
    (1, 260, 206, 0.748, 36.2, 1066, (1, 10, 100), None),
    (2, 260, 193, 1.628, 35.6, 1473, (1, 10, 100), None),
    (3, 260, 204, 0.745, 35.3, 972, (1, 12, 150), None),
    (4, 260, 196, 1.551, 37.2, 1266, (1, 12, 150), None),
    (5, 260, 205, 0.741, 30.7, 1000, (2, 12, 150), None),
    (6, 260, 204, 1.490, 33.8, 1345, (2, 12, 150), None),
    (7, 340, 275, 0.767, 35.5, 1846, (2, 12, 200), None),
    (8, 340, 276, 1.463, 35.8, 2741, (2, 12, 200), None),
    (16, 260, 208, 1.415, 40.1, 1511, None, (960, 46)),
    (17, 260, 208, 1.510, 39.9, 2147, (1, 10, 100), (600, 44)),
    (18, 260, 207, 0.744, 40.7, 1115, None, (820, 45)),
    (19, 260, 219, 1.435, 38.6, 2103, None, (1080, 0)),
    (20, 260, 205, 1.532, 36.8, 2390, (1, 10, 100), (730, 0)),
    (21, 340, 218, 1.441, 40.6, 2498, None, (1400, 0)),
    (22, 300, 230, 1.106, 24.0, 1516, (1, 10, 100), None),
    (23, 300, 226, 1.390, 24.0, 1604, (1, 10, 100), None),
    (24, 300, 226, 1.390, 24.0, 2039, (1, 10, 100), (600, 40)),
    (25, 300, 235, 1.26, 39.9, 1768, (1, 10, 100), None),
    (26, 300, 179, 1.34, 38.8, 1189, (1, 10, 100), None),
    (27, 200, 178, 1.34, 40.7, 955, (1, 10, 100), None),
]


class MeanSlab(Slab):
    """Chapter 3. `fck` and `f_sd` hold the mean strengths."""

    def concrete(self, psi, section):
        """Eq. 4."""
        roughness = (1.2 if self.recycled else 1) * self.d * psi / (16 + self.dg)
        return 0.75 * section.u * section.dv * sqrt(self.fck) / (1 + 15 * roughness) / 1000

    def strut(self, psi, section, k_sys, column=None):
        """Eq. 8 and 14."""
        return k_sys * self.concrete(psi, section)

    def bond(self):
        """Eq. 7."""
        return 2 * 0.3 * self.fck ** (2 / 3)

    def cage_floor(self, section, ratio):
        return 0


def calculated(number, c, d, rho, fcm, cages, head, design):
    size, dg = (3000, 16) if number <= 21 else (3300, 32)
    is_round, recycled = 22 <= number <= 24, number >= 25
    fc, fs = (fcm - 8, (F_SM - 30) / 1.15) if design else (fcm, F_SM)  # Eq. 23 to 26
    m_r = flexural_resistance(rho / 100, d, fc / GAMMA_C if design else fc, fs)
    if is_round:
        load_per_moment = 2 * pi * (size / 2) / (LOAD_RADIUS - c / 2)
    else:
        arm = LOAD_RADIUS * (cos(pi / 8) + sin(pi / 8)) - c
        load_per_moment = 4 / arm * (size**2 - size * c - c**2 / 4) / (size - c)
    kind = Slab if design else MeanSlab
    slab = kind(d, fc, dg, recycled, rs=(size / 2,), m_rd=(m_r,), strips=(1 / load_per_moment,), f_sd=fs)
    column = Section((pi if is_round else 4) * c, d, ke=1)
    section = Section(4 * head[0], d - head[1], ke=1) if head else column

    def criteria(psi):
        concrete = slab.concrete(psi, section)
        if not cages:
            return [concrete]
        legs, diameter, spacing = cages
        ratio = legs * bar(diameter) / spacing**2
        inside = concrete + slab.steel(psi, section, ratio * section.cage_band, diameter)
        floor = 0 if head else slab.cage_floor(section, ratio)
        return [max(inside, floor), slab.strut(psi, section, 2 if recycled else 2.5, column)]

    return slab.resistance(criteria)


if __name__ == "__main__":
    for name, with_head in ("cages", False), ("heads", True):
        for level, design in ("V_Rm", False), ("V_Rd", True):
            ratios = [
                load / calculated(number, c, d, rho, fcm, cages, head, design)
                for number, c, d, rho, fcm, load, cages, head in TESTS
                if bool(head) == with_head
            ]
            show(f"{name}, V_test/{level}", dict(count=len(ratios), mean=mean(ratios), cov=stdev(ratios) / mean(ratios)))
