"""Prints what pyulog reads in a log: a line for each field, with a digest of all its values."""

import hashlib
import sys

import numpy
from pyulog import ULog


def main(path: str) -> None:
    log = ULog(path)
    for topic in log.data_list:
        for field, values in topic.data.items():
            if "_padding" in field:
                continue
            numbers = values.astype(numpy.float64)
            numbers[numpy.isnan(numbers)] = numpy.nan
            digest = hashlib.sha256(numbers.astype(">f8").tobytes()).hexdigest()
            print(topic.name, topic.multi_id, field, len(values), digest)
    for name, value in log.initial_parameters.items():
        print(name, numpy.array([value], ">f8").tobytes().hex())


if __name__ == "__main__":
    main(sys.argv[1])
