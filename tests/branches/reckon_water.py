"""`water.outfall`, with cells of tables 3.1 and 4.4 of itmo-2016."""

from reckoning import Figures, built

from reference_outfall import NDS_basin, Outfall

ROUGHNESS = {"lowland": 0.03}
FISHERY_PDK = {"oil": 0.05, "ammonium nitrogen": 0.39, "suspended matter": 3}


def outfall(given, year):
    n_bed = given.get("n_bed", ROUGHNESS.get(given.get("channel")))
    river = built(Outfall, given, n_bed=n_bed, n_nomogram=given.get("n_initial"))

    def pollutant(name, C_river, kind="conservative", C_waste=None, PDK=None, NDV=None, mass_others=None):
        allowed = river.C_allowed(kind, C_river, PDK or FISHERY_PDK.get(name))
        return Figures(
            C_allowed=allowed,
            C_decay=lambda: river.C_decay(C_river, PDK),
            C_oxygen=lambda: river.C_oxygen(C_river),
            C_peak=lambda: river.C_peak(C_river, C_waste),
            treatment=lambda: max(100 - 100 * allowed / C_waste, 0),
            NDS=allowed * river.q * 3600,
            NDS_basin=lambda: NDS_basin(NDV, mass_others, given["hours"]),
            listed_as_suspended=name == "suspended matter",
            as_element=name.endswith("nitrogen"),
        )

    return Figures(
        river,
        l_control_limit=500,
        T_allowed=lambda: river.T_capped,
        T_complies=lambda: river.T_waste <= river.T_capped,
        pollutants=lambda: [pollutant(**row) for row in given["pollutants"]],
    )
