"""The calculated values of packages/core/test/joint-resistance.test.ts, in kN/m.

Equations and tables are those of "Données techniques pour les fers d'attente AT-cisa" (2023), read as
docs/methods/at-cisa.md says. The joint is 240-12-15Z in C25/30, in a slab with d = 260 and a cover of 25 mm.
"""

from math import cos, radians, sin, tan

from common import F_SD, GAMMA_C, bar, show

F_CK = 25
F_CD = 0.85 * F_CK / GAMMA_C
F_CTD = 0.7 * 0.3 * F_CK ** (2 / 3) / 1.8
WIDTH = 240
CELL = 566.7  # Table 1
SURFACES = dict(indented=(0.5, 0.9, 0.7), rough=(0.4, 0.7, 0.5), smooth=(0.2, 0.6, 0.2))  # Table 4: c_j, μ, ν
BAR_FORCE = (CELL - 0.5 * F_CTD * WIDTH) / (1.2 * 0.9)


def along(surface="indented", normal=0, angle=90, filled=1):
    """Equations A to C, and at most the cell. `filled` is the share of the joint that boxes take up."""
    c_j, mu, nu = SURFACES[surface]
    if normal > 0 and surface != "indented":
        c_j = 0
    bars = BAR_FORCE * (1.2 * mu * sin(radians(angle)) + cos(radians(angle)))
    return min(filled * (c_j * F_CTD * WIDTH + bars) - mu * normal, filled * min(0.5 * nu * F_CD * WIDTH, CELL))


def lever(d):
    return min(0.9 * d, d - 25 - 30)


def strut(d, cot):
    """Eq. M."""
    return lever(d) * 0.75 * F_CD / (cot + 1 / cot)


if __name__ == "__main__":
    for case in [
        dict(surface="rough"),
        dict(surface="smooth"),
        dict(normal=100),
        dict(surface="rough", normal=100),
        dict(surface="rough", normal=-50),
        dict(normal=-50),
        dict(surface="rough", angle=80),
        dict(angle=45),
        dict(normal=100, filled=900 / 1000),
    ]:
        show(f"Equations A to C for {case}", dict(vRdParallel=along(**case)))
    show("the bars must hold the tension", dict(normal=BAR_FORCE))
    show("a shallow slab limits Table 2", dict(vRdPerpendicular=0.3 * strut(230, 1 / tan(radians(40)))))

    z, load = lever(260), 280
    concrete = 0.5 * 0.48 * F_CK ** (1 / 3) * z  # Eq. K
    show(
        "Equations K to N for the links",
        dict(
            z=z,
            vRdc=concrete,
            cotThetaMax=min(1.2 / (1 - concrete / load), 3),  # Eq. N
            aswRequired=1e6 * load / (F_SD * z),  # Eq. L, in mm²/m²
            vRdSy=bar(10) / 150**2 * F_SD * z,
            vRdMax=strut(260, 1),
            vRdMaxFlat=strut(260, 2),
        ),
    )
