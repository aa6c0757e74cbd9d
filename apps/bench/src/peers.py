"""Prints a peer's answer, its version and the best of several times, on an input that is read from standard input."""

import json
import sys
import time
from importlib.metadata import version

import numpy


def matrix(data, rows, dtype=numpy.float64):
    return numpy.frombuffer(data, dtype=dtype).reshape(int(rows), -1).copy()


def matching(data, size):
    """The input is a graph, as compressed rows of 32-bit integers."""
    from scipy.sparse import csr_matrix
    from scipy.sparse.csgraph import maximum_bipartite_matching

    size, numbers = int(size), numpy.frombuffer(data, dtype=numpy.int32).copy()
    start, neighbours = numbers[: size + 1], numbers[size + 1 :]
    graph = csr_matrix((numpy.ones(len(neighbours), dtype=bool), neighbours, start), shape=(size, size))
    return "scipy", lambda: (maximum_bipartite_matching(graph, perm_type="column") >= 0).sum()


def assignment(data, rows):
    """The input is a matrix of doubles, row after row."""
    from scipy.optimize import linear_sum_assignment

    costs = matrix(data, rows)
    return "scipy", lambda: costs[linear_sum_assignment(costs)].sum()


def limited(data, count, limit):
    """The input is so many square matrices. The answer is the sum of cost - limit over all their pairs."""
    from lap import lapjv

    matrices = [matrix(each, len(each) ** 0.5) for each in matrix(data, count)]

    def saving(costs):
        total, columns, _ = lapjv(costs, cost_limit=limit)
        return total - limit * (columns >= 0).sum()

    return "lap", lambda: sum(map(saving, matrices))


def general(data, count):
    """The input is so many edges, each as three doubles. Building the graph is not timed."""
    import rustworkx

    graph = rustworkx.PyGraph()
    graph.extend_from_weighted_edge_list([tuple(map(int, edge)) for edge in matrix(data, count)])
    return "rustworkx", lambda: sum(graph.get_edge_data(*pair) for pair in rustworkx.max_weight_matching(graph, weight_fn=int))


def selection(data, count, number_bytes, picks):
    """The input is so many vectors. The answer is the sum of the picks' numbers."""
    from apricot import FacilityLocationSelection

    vectors = matrix(data, count, numpy.float32 if number_bytes == 4 else numpy.float64)
    # It compiles its kernels anew for each fit, so the first fit's are kept for the others.
    import apricot.functions.facilityLocation as module
    from functools import cache

    for name in dir(module):
        if name.startswith("calculate_gains"):
            setattr(module, name, cache(getattr(module, name)))
    select = lambda some: FacilityLocationSelection(int(picks), metric="euclidean", optimizer="lazy").fit(some).ranking.sum()
    select(vectors[: 2 * int(picks)])
    return "apricot-select", lambda: select(vectors)


task, repeats, *numbers = sys.argv[1:]
tasks = {each.__name__: each for each in [matching, assignment, limited, general, selection]}
peer, work = tasks[task](sys.stdin.buffer.read(), *map(float, numbers))
times = []
for _ in range(int(repeats)):
    before = time.perf_counter()
    result = work()
    times.append(1000 * (time.perf_counter() - before))
print(json.dumps({"result": float(result), "time": min(times), "version": version(peer)}))
