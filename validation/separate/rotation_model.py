"""SIA 262:2013, Model Code 2010 and SIA 262:2003 in closed form, as docs/methods describes them.

Equation numbers are those of "Durchstanzbewehrung Gutachten" (Kenel and Lips, 2019). "SIA" marks those that it quotes.
"""

from dataclasses import dataclass
from math import cos, inf, pi, sin, sqrt

from common import F_SD, GAMMA_C, lowest_load


@dataclass
class Section:
    """A control perimeter d_v/2 from an outline. Its arcs add up to `turn`: π at an edge, π/2 at a corner."""

    straight: float
    dv: float
    ke: float = 0.9
    turn: float = 2 * pi

    @property
    def u(self):
        return self.straight + self.turn * self.dv / 2

    @property
    def cage_band(self):
        """The area from 0.25d_v to d_v."""
        return self.straight * 0.75 * self.dv + self.turn / 2 * (1 - 0.25**2) * self.dv**2


def polygon(count, radius, widest=inf):
    """The length of the line through evenly spaced elements. A gap counts up to `widest`."""
    return count * min(2 * radius * sin(pi / count), widest)


def flexural_resistance(rho, d, f_cd, f_sd=F_SD):
    return rho * f_sd * d**2 * (1 - rho * f_sd / (2 * f_cd)) / 1000


@dataclass
class Slab:
    """To SIA 262:2013. Each direction has its r_s, its m_Rd, and as `strips` its m_sd/V."""

    d: float = 260
    fck: float = 30
    dg: float = 32
    recycled: bool = False
    level: int = 2
    rs: tuple = (0.22 * 7500, 0.22 * 7500)
    m_rd: tuple = (260, 260)
    strips: tuple = (1 / 8, 1 / 8)
    f_sd: float = F_SD

    E_S = 205_000

    def rotation(self, load):
        """SIA Eq. 59, in the worse direction."""
        factor = 1.2 if self.level == 3 else 1.5
        return max(
            factor * rs / self.d * self.f_sd / self.E_S * (1 if self.level == 1 else load * strip / m_rd) ** 1.5
            for rs, strip, m_rd in zip(self.rs, self.strips, self.m_rd)
        )

    def k_r(self, psi):
        """SIA Eq. 58 and 37, before any cap."""
        k_g = (1.2 if self.recycled else 1) * 48 / (16 + (0 if self.fck > 70 else self.dg))
        return 1 / (0.45 + 0.18 * psi * self.d * k_g)

    def unit(self, section):
        """k_e·τ_cd·u·d_v."""
        return section.ke * 0.3 * sqrt(self.fck) / GAMMA_C * section.u * section.dv / 1000

    def concrete(self, psi, section):
        return min(self.k_r(psi), 1.5 if self.recycled else 2) * self.unit(section)

    def strut(self, psi, section, k_sys, column=None):
        """SIA Eq. 69. Outside a head, the cap stays that of the column's section."""
        cap = (2.5 if self.recycled else 3.5) * self.unit(column or section)
        return min(k_sys * self.k_r(psi) * self.unit(section), cap)

    def bond(self):
        return 0.7 * 2 * 0.3 * self.fck ** (2 / 3) / GAMMA_C

    def steel(self, psi, section, area, diameter, angle=pi / 2):
        """SIA Eq. 67 and 68."""
        anchorage = self.bond() / self.f_sd * self.d / diameter
        stress = self.E_S * psi / 6 * (sin(angle) + cos(angle)) * (sin(angle) + anchorage)
        return section.ke * min(stress, self.f_sd) * area * sin(angle) / 1000

    def cage_floor(self, section, ratio):
        """Eq. 17."""
        return 0.9 * section.dv * section.ke * section.u * ratio * self.f_sd / 1000

    def resistance(self, criteria):
        """The lowest load that meets one of `criteria(psi)`, and at most that at which a strip yields."""
        flexure = min(m_rd / strip for m_rd, strip in zip(self.m_rd, self.strips))
        return lowest_load(lambda load: load >= min(criteria(self.rotation(load))), flexure)


class ModelCodeSlab(Slab):
    E_S = 200_000

    def k_psi(self, psi):
        return min(1 / (1.5 + 0.9 * max(32 / (16 + self.dg), 0.75) * psi * self.d), 0.6)

    def unit(self, section):
        return section.ke * sqrt(self.fck) / GAMMA_C * section.u * section.dv / 1000

    def concrete(self, psi, section):
        return self.k_psi(psi) * self.unit(section)

    def strut(self, psi, section, k_sys):
        return min(k_sys * self.k_psi(psi), 1) * self.unit(section)

    def bond(self):
        return 3


class Slab2003(Slab):
    """Eq. 52, as the ancoPLUS report quotes it. r_y, in metres, takes the place of ψ."""

    SPAN = 7.5

    def rotation(self, load):
        ratio = max(load * strip / m_rd for strip, m_rd in zip(self.strips, self.m_rd))
        return 0.15 * self.SPAN * ratio**1.5 * max(48 / (16 + self.dg), 1)

    def k_r(self, r_y):
        return max(1 / (0.45 + 0.9 * r_y), 1 / (1 + 2.2 * self.d / 1000))

    def concrete(self, r_y, section):
        return self.k_r(r_y) * self.unit(section)
