"""Times scipy on a square graph, read from standard input as compressed rows of 32-bit integers."""

import json
import sys
import time

import numpy
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import maximum_bipartite_matching

size, repeats = map(int, sys.argv[1:])
numbers = numpy.frombuffer(sys.stdin.buffer.read(), dtype=numpy.int32).copy()
start, neighbours = numbers[: size + 1], numbers[size + 1 :]
graph = csr_matrix((numpy.ones(len(neighbours), dtype=bool), neighbours, start), shape=(size, size))

times = []
for _ in range(repeats):
    before = time.perf_counter()
    partners = maximum_bipartite_matching(graph, perm_type="column")
    times.append(1000 * (time.perf_counter() - before))
print(json.dumps({"result": int((partners >= 0).sum()), "time": sorted(times)[repeats // 2]}))
