"""Spreads a cohort over a Dask cluster, and merges the results.

    python3 dask_cohort.py SCHEDULER POSITIONS.npy P SUBJECT.npy...

The matrices travel to the workers and the results come back, so no shared disk is needed. Each
worker must have Blockhub installed.
"""

import sys
from dataclasses import dataclass

import numpy
import pandas
from distributed import Client

import blockhub


@dataclass
class Cohort:
    #: The result of `hubs` for each subject, and for the mean network.
    subjects: list
    group: blockhub.NetworkResult

    @property
    def hub_frequency(self):
        """By region, the share of the subjects in which it is a hub."""
        return pandas.concat([subject.table.is_hub for subject in self.subjects],
                             axis=1).mean(axis=1)


def solve_cohort(client, matrices, **options):
    """Takes arrays on the same regions, and the options of `blockhub.hubs`."""
    networks = client.scatter([*matrices, numpy.mean(matrices, axis=0, dtype=float)], hash=False)
    # Dask runs a task on each core, and the number of threads never changes a result.
    *subjects, group = client.gather(client.map(blockhub.hubs, networks, threads=1, **options))
    return Cohort(subjects, group)


def main(scheduler, positions, p, *files):
    with Client(scheduler) as client:
        cohort = solve_cohort(client, list(map(numpy.load, files)),
                              coordinates=numpy.load(positions), p=int(p))
    print("Hubs of the mean network:", *cohort.group.hub_names)
    print(cohort.hub_frequency.nlargest(2 * int(p)).to_string())


if __name__ == "__main__":
    main(*sys.argv[1:])
