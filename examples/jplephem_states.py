"""Answers the cases of `node-cspice vectors spkezr` with jplephem, which is in Debian's python3-jplephem.

    node-cspice vectors spkezr --kernel de440s.bsp --target 301 --observer 399 |
      python3 examples/jplephem_states.py de440s.bsp |
      node-cspice validate spkezr - --kernel de440s.bsp

Give the bodies as IDs. With --one-double it passes each time as a single Julian date, as most
callers of jplephem do.
"""
import csv
import sys

import numpy
from jplephem.spk import SPK

DAY = 86400.0
J2000 = 2451545.0

kernel = SPK.open(sys.argv[1])


def from_barycentre(body, et):
    if body == 0:
        return numpy.zeros(6)
    segment = [each for each in kernel.segments if each.target == body and each.start_second <= et <= each.end_second][-1]
    days, seconds = divmod(et, DAY)
    date = [J2000 + et / DAY] if '--one-double' in sys.argv else [J2000 + days, seconds / DAY]
    position, per_day = segment.compute_and_differentiate(*date)
    return numpy.append(position, per_day / DAY) + from_barycentre(segment.center, et)


sys.stdout.write(sys.stdin.readline())
cases = csv.DictReader(sys.stdin)
results = csv.DictWriter(sys.stdout, cases.fieldnames, lineterminator='\n')
results.writeheader()
for case in cases:
    target, observer = (from_barycentre(int(case[role]), float(case['et'])) for role in ('target', 'observer'))
    names = ['out_x', 'out_y', 'out_z', 'out_vx', 'out_vy', 'out_vz']
    results.writerow({**case, **dict(zip(names, (target - observer).tolist()))})
