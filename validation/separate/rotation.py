"""The values of packages/core/test/rotation-values.test.ts under the names of its tests, the loads of
rotation-rules.test.ts, and the values of cases/dura-cages.json and cases/ancoplus-studs.json.

Unless a case says otherwise: a 300 mm square column under 900 kN, d = 260, C30, spans of 7.5 m and m_Rd = 260.
"""

from math import hypot, pi, sin, sqrt

from common import F_SD, GAMMA_C, bar, lowest_load, show
from rotation_model import ModelCodeSlab, Section, Slab, Slab2003, flexural_resistance, polygon

C, D = 300, 260
R = D / 2
DV_OUT = D - 25
B_S = 1.5 * 0.22 * 7500
SQUARE = Section(4 * C, D)
ROUND = Section(pi * 350, D)
SQUARE_AREA = C**2 + 4 * C * R + pi * R**2

# A column flush with an edge. The centroid is measured inwards from the column's centre.
EDGE = Section(3 * C, D, ke=0.7, turn=pi)
EDGE_AREA = C**2 + 3 * C * R + pi * R**2 / 2
EDGE_CENTROID = (C * (C / 2 + R) + pi * R * (C / 2 + 2 * R / pi)) / EDGE.u

CAGE_BAR = 10
CAGE_RATIO = bar(CAGE_BAR) / 100**2


def refined_ke(e, area):
    return 1 / (1 + e / sqrt(4 * area / pi))


def edge_strips(e):
    """Across the edge, where the strip is 3c wide, and along it."""
    return 1 / 8 + e / min(B_S, 3 * C), 1 / 4


def plain(name, slab=Slab(), section=SQUARE, load=900):
    psi = slab.rotation(load)
    state = dict(kr=slab.k_r(psi)) if isinstance(slab, Slab2003) else dict(psi=psi)
    v_rd = slab.resistance(lambda psi: [slab.concrete(psi, section)])
    show(name, dict(u=section.u, ke=section.ke, **state, VRdc=slab.concrete(psi, section), VRd=v_rd, Vd=load))


def reinforced(name, slab, load, resistances):
    """`resistances(psi)` names the criteria, and the `shares`, which are only shown."""
    shares = ("VRdc", "VRds", "VRdsMin", "psi", "ke")
    v_rd = slab.resistance(lambda psi: [value for key, value in resistances(psi).items() if key not in shares])
    show(name, dict(**resistances(slab.rotation(load)), VRd=v_rd))


def without_reinforcement():
    plain("dura-cages.json, C1")
    plain("level 1", Slab(level=1))
    plain("level 3", Slab(level=3, rs=(1500, 1800), strips=(130 / 900, 100 / 900)))
    f_cd = (30 / 50) ** (1 / 3) * 50 / GAMMA_C
    m_rd = flexural_resistance(0.012, 270, f_cd), flexural_resistance(0.008, 250, f_cd)
    plain("m_Rd from ρ in C50, unequal directions", Slab(fck=50, dg=16, rs=(0.22 * 7500, 0.22 * 6000), m_rd=m_rd))
    plain("RC-M", Slab(recycled=True))
    plain("no aggregate above C70", Slab(fck=80))
    plain("Model Code", ModelCodeSlab())
    m_rd = (flexural_resistance(0.01, D, 30 / GAMMA_C),) * 2
    plain("Model Code from ρ, 16 mm aggregate", ModelCodeSlab(dg=16, m_rd=m_rd))
    plain("a given d_v", section=Section(4 * C, 220))
    plain("the flexural limit", Slab(m_rd=(35, 35)), load=300)
    plain("a side longer than 3 d_v", section=Section(2 * (3 * D + C), D))
    plain("a wall end", Slab(level=1), Section(250 + 2 * 1.5 * D, D, ke=0.75, turn=pi))

    ex, ey = 1000 * 60 / 900, 1000 * 90 / 900
    strips = 1 / 8 + ex / (2 * B_S), 1 / 8 + ey / (2 * B_S)
    plain("two moments", Slab(strips=strips), Section(4 * C, D, refined_ke(hypot(ex, ey), SQUARE_AREA)))
    e = 1000 * 80 / 400 - EDGE_CENTROID
    section = Section(3 * C, D, refined_ke(e, EDGE_AREA), pi)
    plain("an edge with a moment", Slab(m_rd=(120, 260), strips=edge_strips(e)), section, 400)
    plain("an edge along x, the column turned", Slab(m_rd=(260, 120), strips=edge_strips(EDGE_CENTROID)), EDGE, 400)
    corner = Section(2 * C, D, ke=0.65, turn=pi / 2)
    centroid = (C * (C / 2 + R) + pi * R / 2 * (C / 2 + 2 * R / pi)) / corner.u
    plain("a corner", Slab(strips=(max(1 / 8 + centroid / (2 * C), 1 / 2),) * 2), corner, 200)

    # The tangents to the opening's corners at (600, ±150) cut this much out of one side, which moves the centroid.
    shadow = 2 * (C / 2 + R) * 150 / 600
    section = Section(4 * C - shadow, D)
    centroid = shadow * (C / 2 + R) / section.u
    plain("an opening", Slab(strips=(1 / 8 + centroid / (2 * B_S), 1 / 8)), section)
    plain("a raft", load=900 - (300 - 1.35 * 25 * 0.3) * SQUARE_AREA / 1e6)


def bars(name, slab, k_sys, diameter, in_band, outermost, reach):
    """Around the round column: `in_band` legs from 0.35d_v to d_v, and `outermost` ones at `reach` from its face."""
    outside = Section(polygon(outermost, 175 + reach, 3 * D), DV_OUT)

    def resistances(psi):
        steel = slab.steel(psi, ROUND, in_band * bar(diameter), diameter)
        inside = slab.concrete(psi, ROUND) + steel
        return dict(VRds=steel, VRdcs=inside, VRdmax=slab.strut(psi, ROUND, k_sys), VRdOut=slab.concrete(psi, outside))

    reinforced(name, slab, 1000, resistances)


def links_and_studs():
    links = dict(diameter=12, in_band=2 * 12, outermost=16, reach=610)
    studs = dict(diameter=14, in_band=2 * 8, outermost=8, reach=100 + 150 + 4 * 190)
    bars("links", Slab(), 2, **links)
    bars("Model Code links", ModelCodeSlab(), 2, **links)
    bars("well-anchored links", ModelCodeSlab(), 2.4, **links)
    bars("studs with gaps over 3 d_v", Slab(), 2, **studs)
    bars("Model Code studs", ModelCodeSlab(), 2.8, **studs)


def cage_steel(slab, psi, section):
    return slab.steel(psi, section, CAGE_RATIO * section.cage_band, CAGE_BAR)


def cages(name, slab, load, section=SQUARE, outside=Section(4 * (C + 2 * 700), DV_OUT)):
    def resistances(psi):
        concrete, steel = slab.concrete(psi, section), cage_steel(slab, psi, section)
        floor = slab.cage_floor(section, CAGE_RATIO)
        return dict(
            ke=section.ke,
            psi=psi,
            VRdc=concrete,
            VRds=steel,
            VRdsMin=floor,
            VRdcs=max(concrete + steel, floor),
            VRdmax=slab.strut(psi, section, 2 if slab.recycled else 2.5),
            VRdOut=slab.concrete(psi, outside),
        )

    reinforced(name, slab, load, resistances)


def s_elements(name, slab, load, with_cages=False):
    """Eight legs of 16 mm at 45°, which reach 300 mm from the round column."""
    area, angle = 8 * bar(16), pi / 4
    beyond = Section(polygon(8, 175 + 300, 3 * D), DV_OUT)

    def resistances(psi):
        concrete, steel = slab.concrete(psi, ROUND), slab.steel(psi, ROUND, area, 16, angle)
        strut = slab.strut(psi, ROUND, 1.5 if slab.recycled else 2.5)
        if not with_cages:
            return dict(VRds=steel, VRdcs=concrete + steel, VRdmax=strut, VRdOut=slab.concrete(psi, beyond))
        steel += cage_steel(slab, psi, ROUND)
        legs_yield = ROUND.ke * area * F_SD * sin(angle) / 1000
        return dict(
            VRds=steel,
            VRdcs=max(concrete + steel, slab.cage_floor(ROUND, CAGE_RATIO)),
            VRdmax=max(strut, min(slab.strut(psi, ROUND, 3), 5 * legs_yield)),
            VRdcs2=slab.concrete(psi, beyond) + cage_steel(slab, psi, beyond),
            VRdOut=slab.concrete(psi, Section(4 * (350 + 2 * 700), DV_OUT)),
        )

    reinforced(name, slab, load, resistances)


def dura():
    slab = Slab()
    cages("dura-cages.json, C2", slab, 1100)
    cages("cages in RC-M", Slab(recycled=True), 1000)
    outside = Section(2 * (C + 700) + C + 2 * 700, DV_OUT, ke=0.7, turn=pi)
    cages("cages at an edge", Slab(strips=edge_strips(EDGE_CENTROID)), 500, EDGE, outside)
    s_elements("S-elements", slab, 900)
    s_elements("S-elements in RC-M", Slab(recycled=True), 900)
    s_elements("cages with S-elements", slab, 1300, with_cages=True)

    head = Section(4 * 900, D - 40)
    reinforced("a head", slab, 1000, lambda psi: dict(VRdOut=slab.concrete(psi, head)))
    reinforced(
        "a head with cages",
        slab,
        1400,
        lambda psi: dict(
            VRdcs2=slab.concrete(psi, head) + cage_steel(slab, psi, head),
            VRdmax=slab.strut(psi, head, 2.5, SQUARE),
            VRdOut=slab.concrete(psi, Section(4 * (C + 2 * 900), DV_OUT)),
        ),
    )


def ancoplus(name, load, rails, spacings, first=100):
    """Chapter 7 of the ancoPLUS report, for 16 mm studs around the round column."""
    slab, s1 = Slab2003(), max(spacings[:2])
    studs = ROUND.ke * rails * D / max(s1, first + s1 / 2) * bar(16) * F_SD / 1000
    outside = Section(polygon(rails, 175 + first + sum(spacings), 4 * D), DV_OUT)

    def resistances(r_y):
        beyond = min(slab.k_r(r_y), 1.5) * slab.unit(outside)
        return dict(VRds=studs, VRdmax=slab.strut(r_y, ROUND, 3), VRdOut=beyond)

    r_y, v_rd = slab.rotation(load), slab.resistance(lambda r_y: resistances(r_y).values())
    show(name, dict(u=ROUND.u, kr=slab.k_r(r_y), **resistances(r_y), VRd=v_rd))


def edition_2003():
    plain("2003 with a moment", Slab2003(dg=16), Section(4 * C, D, refined_ke(100, C**2)), 700)
    plain("2003 at an edge", Slab2003(strips=(1 / 8, 1 / 4)), EDGE, 300)
    plain("2003 at the floor of k_r", Slab2003(dg=8), load=1900)
    ancoplus("ancoPLUS", 1100, 10, [160, 160, 190, 190, 190])
    ancoplus("ancoPLUS with gaps over 4d", 700, 8, [160, 180] + [190] * 6)
    slab = Slab2003()
    for nu in 2.25, 2.5, 3:
        show(f"ν = {nu}", dict(V=lowest_load(lambda load: load >= nu * slab.concrete(slab.rotation(load), ROUND))))


if __name__ == "__main__":
    without_reinforcement()
    links_and_studs()
    dura()
    edition_2003()
