"""Prints corpus/data/crs-units.txt from the database of PROJ: python3 crs_units.py proj.db"""
import itertools
import sqlite3
import sys
import textwrap

database = sqlite3.connect(sys.argv[1])
versions = dict(database.execute("SELECT key, value FROM metadata"))
in_degrees = set(database.execute("""
    SELECT crs.auth_name, crs.code FROM geodetic_crs crs
    JOIN axis ON axis.coordinate_system_auth_name = crs.coordinate_system_auth_name
        AND axis.coordinate_system_code = crs.coordinate_system_code AND coordinate_system_order = 1
    JOIN unit_of_measure unit ON unit.auth_name = uom_auth_name AND unit.code = uom_code
    WHERE unit.name LIKE 'degree%'"""))
compounds = database.execute("SELECT auth_name, code, horiz_crs_auth_name, horiz_crs_code FROM compound_crs")
in_degrees |= {row[:2] for row in compounds if row[2:] in in_degrees}
known = set(database.execute("SELECT auth_name, code FROM crs_view WHERE type != 'vertical'"))

print("# Which coordinate reference systems are in degrees. Written by corpus/src/tools/crs_units.py from")
print("# PROJ {PROJ}: the EPSG Dataset {EPSG} (IOGP), and the codes of {ESRI} (Esri).".format(
    **{name: versions[name + ".VERSION"] for name in ("PROJ", "EPSG", "ESRI")}))
for authority, (units, systems) in itertools.product(
        ("EPSG", "ESRI"), (("degrees", known & in_degrees), ("other", known - in_degrees))):
    codes = sorted(int(code) for name, code in systems if name == authority and str(code).isdigit())
    runs = [[code for _, code in run] for _, run in itertools.groupby(enumerate(codes), lambda at: at[1] - at[0])]
    words = " ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
    for line in textwrap.wrap(words, 100, break_on_hyphens=False):
        print(authority, units, line)
