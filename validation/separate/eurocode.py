"""The values of packages/core/test/eurocode.test.ts, under the names of its tests.

Equation and table numbers are those of Hilti's "Renforcement au poinçonnement d'éléments en béton" (2025), with
the corrections of docs/methods/en1992.md. Unless a case says otherwise: a 400 mm square column, d = 200, C30, ρ = 1 %.
"""

from math import hypot, pi, sin, sqrt

from common import F_SD, GAMMA_C, show

D = 200
U0 = 4 * 400
U1 = U0 + 2 * pi * 2 * D


def concrete(d=D, fck=30, rho=0.01, c=0.18, din=False):
    """Eq. 1 and Table 5, without prestress."""
    k = min(1 + sqrt(200 / d), 2)
    rho = min(rho, 0.02, 0.5 * (0.85 * fck / GAMMA_C) / F_SD if din else 1)
    depth_share = min(max((d - 600) / 200, 0), 1) if din else 0
    v_min = (0.0525 - 0.015 * depth_share) / GAMMA_C * k**1.5 * sqrt(fck)
    return max(c / GAMMA_C * k * (100 * rho * fck) ** (1 / 3), v_min)


def stress(load, u, d=D):
    return 1000 * load / (u * d)


V_RDC = concrete()


def plain_slabs():
    face_strut = 0.4 * 0.6 * (1 - 30 / 250) * 30 / GAMMA_C  # Eq. 13
    show(
        "an interior column under the recommended values",
        dict(u0=U0, u1=U1, vEd=stress(1.15 * 500, U1), vRdc=V_RDC, vEd0=stress(1.15 * 500, U0), vRdmax0=face_strut),
    )

    def round_column(diameter):
        return concrete(c=max(0.18 * 12 * D / (pi * diameter), 0.15), din=True)

    for name, value in {
        "v_min": concrete(rho=0.001),
        "ρ capped at 0.02": concrete(rho=0.03),
        "prestress": V_RDC + 0.1 * 1.5,
        "tension": V_RDC - 0.1 * 1.5,
        "DIN: ρ capped by the strengths": concrete(fck=20, rho=0.018, din=True),
        "DIN: a small interior column": concrete(c=0.18 * (0.1 * 4 * 150 / D + 0.6), din=True),
        "DIN: a small edge column": concrete(din=True),
        "DIN: a large round column": round_column(850),
        "DIN: a very large round column": round_column(2000),
        "DIN: v_min at d = 700": concrete(d=700, rho=5e-4, din=True),
        "DIN: v_min at d = 900": concrete(d=900, rho=5e-4, din=True),
        "prestress does not raise the DIN strut limit": V_RDC + 0.1 * 4,
    }.items():
        show(name, dict(vRdc=value))
    show("the worst load governs", dict(utilisation=stress(1.15 * 500, U1) / V_RDC))


def eccentric_share(e, c1, c2, k):
    """k·e·u1/W1 of Table 4 at an interior column. c1 lies along the eccentricity. W1 is EN Eq. 6.41."""
    w1 = c1**2 / 2 + c1 * c2 + 4 * c2 * D + 16 * D**2 + 2 * pi * D * c1
    return k * e * (2 * (c1 + c2) + 4 * pi * D) / w1


def beta_at_edge(c=400, steps=10_000):
    """A flush square column, loaded at its centre. W1 = ∫|e| dl about the perimeter's centroid."""
    parts = [(i + 0.5) / steps for i in range(steps)]
    sides = [(c * (t - 0.5), 2 * c / steps) for t in parts]
    arcs = [(c / 2 + 2 * D * sin(t * pi / 2), 2 * pi * D / steps) for t in parts]
    pieces = [*sides, *arcs, (c / 2 + 2 * D, c)]
    u = sum(length for _, length in pieces)
    centroid = sum(x * length for x, length in pieces) / u
    w1 = sum(abs(x - centroid) * length for x, length in pieces)
    return 1 + 0.6 * centroid * u / w1


def betas():
    along, across = eccentric_share(100, 600, 300, k=0.7), eccentric_share(100, 300, 600, k=0.45)
    for name, beta in {
        "a moment about y (Eq. 6.41)": 1 + along,
        "a moment about x": 1 + across,
        "two moments": 1 + hypot(along, across),
        "a round column (Eq. 6.42)": 1 + 0.6 * pi * 100 / (400 + 4 * D),
        "an edge, refined without a moment": beta_at_edge(),
    }.items():
        show(name, dict(beta=beta))


def steel_share(load, v_concrete, u=U1):
    """What the concrete leaves of β·V_Ed, in N."""
    return 1000 * load - 0.75 * v_concrete * u * D


def steel_per_row(load, v_concrete, s_r, k_pi=1):
    """Eq. 10 and 24a, with f_ywd,ef of Eq. 3."""
    return steel_share(load, v_concrete) / (1.5 * k_pi * (250 + 0.25 * D) * D / s_r)


def reinforced_slabs():
    def links(load, v_inside, v_outside):
        return dict(AswCrit=steel_per_row(load, v_inside, s_r=150), uOut=1000 * load / (v_outside * D))  # Eq. 17

    one_way = concrete(c=0.15, din=True)  # Eq. 18
    show("links under the recommended values", links(1.15 * 700, V_RDC, V_RDC))
    show("links under DIN have the fixed κ", links(1.1 * 700, V_RDC, one_way))
    show("beside steel, DIN counts half", links(1.1 * 750, V_RDC + 0.5 * 0.1 * 2, one_way + 0.12 * 3))  # Eq. 11

    load, k_pi, k_d, c_res = 1.1 * 700, 0.59, 0.95, 40  # Tables 7 and 9

    def kappa(distance):
        return steel_share(load, k_d * V_RDC, U0 + 2 * pi * distance) / steel_share(load, k_d * V_RDC)  # Eq. 25

    show(
        "M16 rods in a thin slab",
        dict(
            AswCrit=steel_per_row(load, k_d * V_RDC, 140, k_pi),
            kappa1=kappa(90),
            kappa2=kappa(230),
            lsw=240 - c_res,
            strut=stress(load, U1) / (k_d * 1.4 * V_RDC),  # Eq. 20
        ),
    )


def footing(load=2500, soil=300, beta=1.1, h=600, d=540, v_rdc=None, line=(U0, 2 * pi), area=None, reach=None):
    """Eq. 2 where v_Ed/v_Rd,c is largest. u = line[0] + line[1]·a, and `area` is that within the distance a."""
    v_rdc = v_rdc or concrete(d, rho=0.005, c=0.15, din=True)
    area = area or (lambda a: 400**2 + U0 * a + pi * a**2)
    relief = max(soil - 1.35 * 25 * h / 1000, 0)  # Example 7.1.3

    def at(a):
        reduced = load - relief * area(a) / 1e6
        ratio = stress(beta * reduced, line[0] + line[1] * a, d) / (v_rdc * 2 * d / a)
        return dict(aCrit=a, VEdRed=reduced, ratio=ratio)

    sections = (at(step / 100) for step in range(1, 100 * (reach or 2 * d) + 1))
    return max(sections, key=lambda section: section["ratio"])


def foundations():
    show("without an outline", footing())
    show("under the recommended values", footing(beta=1.15, v_rdc=concrete(540, rho=0.005)))
    show("up to a pad’s edge", footing(soil=0, reach=700))
    show(
        "flush with a raft’s edge",
        footing(1500, 200, beta=1.4, line=(1200, pi), area=lambda a: 400**2 + 1200 * a + pi * a**2 / 2),
    )
    # Of the 600 × 1400 column, Figure 7 counts 600 × 1200. The soil pushes under all of it.
    v_rdc = concrete(740, 20, sqrt(0.00342 * 0.00346), c=0.15, din=True)
    show(
        "the published footing iterates",
        footing(5700, 350, 1.15, 800, 740, v_rdc, (3600, 2 * pi), lambda a: 600 * 1400 + 4000 * a + pi * a**2),
    )


if __name__ == "__main__":
    plain_slabs()
    betas()
    reinforced_slabs()
    foundations()
