"""Networks from arrays, tables and graphs, against a search through every allocation."""

import pickle

import networkx
import numpy
import pandas
import pytest
import scipy.sparse

import blockhub
from support import best_plan, cli_json, random_network, straight_lines

FLOWS, XY = random_network()
DISTANCES = straight_lines(XY)
COST, HUB_OF = best_plan(FLOWS, DISTANCES)
TOWNS = ["Ulm", "Bonn", "Kiel", "Gera", "Hof", "Aue"]
MIXED = [4, 2, 5, 0, 3, 1]
NAMES = {
    "words": TOWNS,
    "zeros": ["01067", "00001", "1067", "3D1", "1e3", "007"],
    "awkward": ["NA", "#1", 'a "b", c', "Köln", "=x;y", "nan"],
    "cases": ["a", "A", "b", "B", "ß", "c"],
    "from 0": [0, 1, 2, 3, 4, 5],
    "from 1": [1, 2, 3, 4, 5, 6],
    "shuffled": [3, 0, 5, 1, 2, 4],
    "large": [2**60 + place for place in MIXED],
    "tuples": [(side, part) for side in "LR" for part in (3, 1, 2)],
}


def matrix(values, names):
    index = pandas.Index(names)
    return pandas.DataFrame(values, index=index, columns=index)


def places(names):
    return pandas.DataFrame(XY, index=pandas.Index(names), columns=["x", "y"])


def trips(names):
    return pandas.DataFrame(
        [(names[start], names[end], FLOWS[start, end]) for start in MIXED for end in range(6)
         if start != end], columns=["origin", "destination", "trips"])


def graph(names, kind=networkx.DiGraph):
    made = kind()
    made.add_weighted_edges_from(trips(names).itertuples(index=False))
    return made


def check(result, names, cost=COST, hub_of=HUB_OF):
    assert result.objective == pytest.approx(cost, rel=1e-13)
    expected = {name: names[hub] for name, hub in zip(names, hub_of)}
    result = pickle.loads(pickle.dumps(result))
    assert result.hub_of == expected == result.table.hub.to_dict()
    assert set(result.hub_names) == set(expected.values()) == set(
        result.table.index[result.table.is_hub])


@pytest.mark.parametrize("convert", [
    numpy.array, numpy.asfortranarray, numpy.ndarray.tolist, numpy.ma.array,
    lambda flows: flows.astype(">f8"), lambda flows: flows.astype(object),
    scipy.sparse.csr_matrix, scipy.sparse.csc_array, scipy.sparse.lil_matrix,
    scipy.sparse.dok_matrix])
def test_an_array_has_numbered_nodes(convert):
    result = blockhub.hubs(convert(FLOWS), coordinates=XY, p=2)
    check(result, [1, 2, 3, 4, 5, 6])
    assert result.allocation_indices.tolist() == HUB_OF
    assert result.hub_indices.tolist() == sorted(set(HUB_OF))
    assert (result.positions == XY).all()


def test_arrays_give_what_their_files_give(tmp_path):
    flows, positions = random_network(40, dimensions=3)
    numpy.save(tmp_path / "flows.npy", flows)
    numpy.save(tmp_path / "positions.npy", positions)
    expected = cli_json("hubs", tmp_path / "flows.npy", "--coordinates",
                        tmp_path / "positions.npy", "-p", 4)
    result = blockhub.hubs(flows, coordinates=positions.T, p=4)
    assert (result.objective, result.allocation) == (expected["objective"], expected["allocation"])


@pytest.mark.parametrize("names", NAMES.values(), ids=NAMES)
class TestJoinsGoByName:
    def test_a_matrix_and_places_in_three_orders(self, names):
        flows = matrix(FLOWS, names).iloc[::-1, MIXED]
        check(blockhub.hubs(flows, coordinates=places(names).iloc[MIXED[::-1]], p=2), names)

    def test_a_matrix_and_distances(self, names):
        distances = matrix(DISTANCES, names).iloc[MIXED, MIXED]
        check(blockhub.hubs(matrix(FLOWS, names), distances=distances, p=2), names)

    def test_a_graph_and_a_dict(self, names):
        check(blockhub.hubs(graph(names), coordinates=dict(zip(names, XY)), p=2), names)

    def test_a_series_of_pairs(self, names):
        flows = trips(names).groupby(["origin", "destination"]).trips.sum()
        check(blockhub.hubs(flows, coordinates=places(names), p=2), names)

    def test_values_by_node(self, names):
        costs = numpy.array([900, 10, 700, 20.5, 800, 1000 / 3])
        result = blockhub.hubs(matrix(FLOWS, names), coordinates=places(names).iloc[MIXED], p=2,
                               fixed_costs=pandas.Series(costs, pandas.Index(names)).iloc[::-1],
                               capacities=dict.fromkeys(names, numpy.inf))
        check(result, names, *best_plan(FLOWS, DISTANCES, fixed_costs=costs))


@pytest.mark.parametrize("kind", ["words", "zeros", "from 0", "from 1", "shuffled", "tuples"])
def test_a_table_of_trips_joins_its_places(kind):
    names = NAMES[kind]
    table = places(names).iloc[MIXED]
    check(blockhub.hubs(trips(names), coordinates=table, p=2), names)
    check(blockhub.hubs(trips(names).set_index(["origin", "destination"]), coordinates=table, p=2),
          names)
    if kind != "tuples":
        table = table.rename_axis("zone").reset_index().iloc[::-1]
        check(blockhub.hubs(trips(names), coordinates=table, p=2), names)
        check(blockhub.hubs(matrix(FLOWS, names), coordinates=table, p=2), names)
        pivoted = trips(names).pivot_table(["trips"], "origin", "destination")
        check(blockhub.hubs(pivoted, coordinates=table, p=2), names)


@pytest.mark.parametrize("start", [0, 1])
def test_numbered_trips_keep_their_numbers(start):
    names = list(range(start, start + 6))
    check(blockhub.hubs(trips(names), coordinates=XY, p=2), names)
    assert blockhub.measures(trips(names)).node_names == names


def test_objects_and_files_join_by_name(tmp_path):
    matrix(FLOWS, TOWNS).to_csv(tmp_path / "flows.csv")
    places(TOWNS).iloc[MIXED].to_csv(tmp_path / "places.csv")
    check(blockhub.hubs(tmp_path / "flows.csv", coordinates=places(TOWNS).iloc[MIXED], p=2), TOWNS)
    check(blockhub.hubs(matrix(FLOWS, TOWNS), coordinates=tmp_path / "places.csv", p=2), TOWNS)
    check(blockhub.hubs(scipy.sparse.coo_matrix(FLOWS), names=TOWNS,
                        coordinates=tmp_path / "places.csv", p=2), TOWNS)


def test_the_command_line_joins_an_archive_by_its_ids(tmp_path):
    flows = numpy.triu(FLOWS)
    numpy.savez(tmp_path / "flows.npz", flows=flows, ids=TOWNS, directed=True)
    places(TOWNS).iloc[MIXED].to_csv(tmp_path / "places.csv")
    found = cli_json("hubs", tmp_path / "flows.npz", "-p", 2,
                     "--coordinates", tmp_path / "places.csv")
    assert found["objective"] == pytest.approx(best_plan(flows, DISTANCES)[0])


def test_one_side_with_names_joins_by_position():
    check(blockhub.hubs(matrix(FLOWS, TOWNS), coordinates=XY, p=2), TOWNS)
    check(blockhub.hubs(matrix(FLOWS, TOWNS), distances=DISTANCES, p=2), TOWNS)
    check(blockhub.hubs(FLOWS, coordinates=places(TOWNS), p=2), TOWNS)
    check(blockhub.hubs(pandas.DataFrame(FLOWS), coordinates=places(TOWNS), p=2), TOWNS)
    check(blockhub.hubs(pandas.DataFrame(FLOWS), coordinates=pandas.DataFrame(XY), p=2), range(6))


def test_row_numbers_are_not_taken_for_names():
    names, costs = NAMES["shuffled"], numpy.array([900, 10, 700, 20, 800, 300])
    expected = best_plan(FLOWS, DISTANCES, fixed_costs=costs)
    table = places(names).assign(rent=costs).rename_axis("zone").reset_index()
    check(blockhub.hubs(FLOWS, coordinates=XY, p=2, fixed_costs=table.rent), range(1, 7), *expected)
    for rent in ("rent", table.set_index("zone").rent):
        check(blockhub.hubs(trips(names), coordinates=table, p=2, fixed_costs=rent), names,
              *expected)
    with pytest.raises(blockhub.InputError, match="^fixed_costs: the index may be row numbers"):
        blockhub.hubs(trips(names), coordinates=table, p=2, fixed_costs=table.rent)
    with pytest.raises(blockhub.InputError, match="^fixed_costs: .* different orders"):
        blockhub.hubs(pandas.DataFrame(FLOWS), coordinates=pandas.DataFrame(XY).iloc[MIXED], p=2,
                      fixed_costs=costs)


def test_numbers_with_three_decimals_are_not_thousands():
    positions = numpy.array([[1.001 + node, 2.003 + node % 7] for node in range(40)]).round(3)
    positions[0] = 0
    table = pandas.DataFrame(positions.astype(object), columns=["x", "y"])
    table.iloc[0] = 5, 6
    positions[0] = 5, 6
    result = blockhub.info(random_network(40)[0], coordinates=table)
    assert (result.positions == positions).all()


def test_an_array_lies_in_a_plane_unless_it_is_said_to_be_degrees():
    degrees = XY / 3 + [8, 48]
    assert not blockhub.info(FLOWS, coordinates=degrees).conventions.great_circle
    longitude, latitude = numpy.radians(degrees).T
    chords = straight_lines(numpy.transpose([numpy.cos(latitude) * numpy.cos(longitude),
                                             numpy.cos(latitude) * numpy.sin(longitude),
                                             numpy.sin(latitude)]))
    cost = best_plan(FLOWS, 2 * 6371 * numpy.arcsin(chords / 2))[0]
    table = pandas.DataFrame({"lat": degrees[:, 1], "lon": degrees[:, 0]})
    for result in (blockhub.hubs(FLOWS, coordinates=degrees, geometry="degrees", p=2),
                   blockhub.hubs(FLOWS, coordinates=table, p=2)):
        assert result.objective == pytest.approx(cost, rel=1e-5)
        assert (result.table[["longitude", "latitude"]].to_numpy() == degrees).all()


@pytest.mark.parametrize("kind", [networkx.Graph, networkx.DiGraph, networkx.MultiGraph,
                                  networkx.MultiDiGraph])
def test_a_graph_has_the_flows_that_networkx_gives_it(kind):
    made = graph(TOWNS, kind)
    made.add_edge("Ulm", "Bonn")
    made.add_edge("Hof", "Hof", weight=40)
    networkx.set_node_attributes(made, dict(zip(TOWNS, XY)), "pos")
    flows = networkx.to_numpy_array(made, TOWNS)
    check(blockhub.hubs(made, p=2), TOWNS, *best_plan(flows, DISTANCES))


def test_a_graph_without_cycles_goes_one_way():
    flows = numpy.triu(FLOWS)
    made = networkx.from_numpy_array(flows, create_using=networkx.DiGraph)
    check(blockhub.hubs(made, coordinates=XY, p=2), range(6), *best_plan(flows, DISTANCES))
    assert "one triangle" in blockhub.info(flows).notes[0]


def test_a_graph_gives_flows_positions_and_distances_by_attribute():
    made = networkx.MultiDiGraph()
    made.add_nodes_from((town, {"x": x, "y": y}) for town, (x, y) in zip(TOWNS, XY))
    for start, end in zip(*FLOWS.nonzero()):
        for detour in (3, 2):
            made.add_edge(TOWNS[start], TOWNS[end], tons=FLOWS[start, end] / 2,
                          km=detour * DISTANCES[start, end])
    check(blockhub.hubs(made, variable="tons", p=2), TOWNS)
    check(blockhub.hubs(made, variable="tons", distance_variable="km", p=2), TOWNS, 2 * COST)
    with pytest.raises(blockhub.InputError, match="variable= among 'km', 'tons', 'rows'"):
        blockhub.hubs(made, p=2)


def test_measures_agree_with_networkx():
    made = networkx.les_miserables_graph()
    modules = {name: name[0] for name in made}
    result = blockhub.measures(made, modules=modules)
    assert result.table.degree.to_dict() == dict(made.degree)
    assert result.table.k_core.to_dict() == networkx.core_number(made)
    parts = [{name for name in made if name[0] == letter} for letter in set(modules.values())]
    assert result.modularity == pytest.approx(networkx.community.modularity(made, parts))


def test_missing_flows_are_zero_with_a_note():
    flows = FLOWS.copy()
    flows[0, 1] = 0
    for gap in (numpy.ma.masked_equal(flows, 0), numpy.where(flows == 0, numpy.nan, flows),
                matrix(flows, NAMES["from 1"]).astype("Float64").mask(flows == 0)):
        result = blockhub.hubs(gap, coordinates=XY, p=2)
        check(result, range(1, 7), *best_plan(flows, DISTANCES))
        assert "Read as 0: 7 cells" in result.notes[0]


def test_nodes_are_pinned_by_number_or_by_name():
    flows, table = matrix(FLOWS, TOWNS), places(TOWNS).iloc[MIXED]
    assert blockhub.hubs(flows, coordinates=table, p=2, pin=["Aue", 1]).hub_names == ["Hof", "Aue"]
    assert blockhub.hubs(graph(range(6)), coordinates=places(range(6)), p=1,
                         pin="3").hub_names == [3]
    with pytest.raises(blockhub.UsageError, match="3 is also the name of node 4"):
        blockhub.hubs(graph(range(6)), coordinates=places(range(6)), p=1, pin=3)
    with pytest.raises(blockhub.UsageError, match="no node is named 'Jena'"):
        blockhub.hubs(flows, coordinates=table, p=2, forbid="Jena")


def test_a_cohort_keeps_its_subjects_and_regions_apart():
    subjects = {f"sub-{seed}": random_network(seed=seed)[0] for seed in (5, 2, 3, 4)}
    plans = [best_plan(flows, DISTANCES) for flows in subjects.values()]
    tables = {name: matrix(flows, TOWNS).sample(frac=1, random_state=turn)
              for turn, (name, flows) in enumerate(subjects.items())}
    result = blockhub.cohort(tables, coordinates=places(TOWNS), p=2,
                             groups={"sub-2": "a", "sub-3": "b", "sub-4": "b", "sub-5": "a"})
    costs = [cost for cost, _ in plans]
    assert result.subject_table.objective.to_dict() == pytest.approx(dict(zip(subjects, costs)))
    assert result.table.hub_frequency.to_dict() == {
        town: numpy.mean([node in hub_of for _, hub_of in plans])
        for node, town in enumerate(TOWNS)}
    assert result.groups.tests[0].means == pytest.approx([numpy.mean(costs[:2]),
                                                          numpy.mean(costs[2:])])
    for same in (list(subjects.values()), numpy.stack(list(subjects.values()))):
        assert blockhub.cohort(same, coordinates=XY, p=2).hub_frequency == result.hub_frequency


def with_cell(array, value):
    changed = array.copy()
    changed[1, 0] = value
    return changed


@pytest.mark.parametrize("flows, options, message", [
    (FLOWS[:4], {"coordinates": XY}, r"^flows: the matrix must be square.*\(4, 6\)"),
    (scipy.sparse.csr_matrix(FLOWS[:4]), {"coordinates": XY}, "^flows: the matrix must be square"),
    (FLOWS[0], {"coordinates": XY}, "^flows: the matrix must be square"),
    (FLOWS * 1j, {"coordinates": XY}, "^flows: the values must be real"),
    ([[1, 2], [3]], {"coordinates": XY}, "^flows: this list is no array"),
    (None, {}, "^flows: this NoneType is no array"),
    (networkx.Graph(), {}, "^flows: a network needs at least two nodes"),
    (pandas.DataFrame(), {}, "^flows: "),
    (with_cell(FLOWS, -1), {"coordinates": XY}, r"^flows: the flow at matrix\(2, 1\) is negative"),
    (FLOWS, {}, "^flows: .*coordinates"),
    (FLOWS, {"coordinates": XY[:5]}, "^coordinates: .* 5 nodes, but flows.* for 6"),
    (FLOWS, {"coordinates": FLOWS}, r"^coordinates: the shape must be"),
    (FLOWS, {"coordinates": with_cell(XY, numpy.nan)}, "^coordinates.* is missing"),
    (FLOWS, {"coordinates": XY, "fixed_costs": [1, 2]}, "^fixed_costs: there are 2 values for 6"),
    (FLOWS, {"coordinates": XY, "capacities": [1] * 5 + [None]}, "^capacities: the value of 6"),
    (matrix(FLOWS, TOWNS), {"coordinates": places(TOWNS)[1:]}, "^flows: .* in coordinates.*Ulm"),
    (matrix(FLOWS, TOWNS), {"coordinates": places(list("pqrstu"))}, "^flows: .* in coordinates"),
    (matrix(FLOWS, TOWNS), {"distances": matrix(DISTANCES, list("pqrstu"))}, "^distances: "),
    (matrix(FLOWS, [1, "1", 2, 3, 4, 5]), {}, "^flows: these names occur more than once: '1'"),
    (matrix(FLOWS, TOWNS[1:] + [None]), {}, "^flows: a node has no name"),
    (matrix(FLOWS, TOWNS[1:] + ["All"]), {}, "^flows: drop the totals"),
    (graph(range(6)), {"coordinates": XY}, "^coordinates: there are no names to join by"),
    (graph(range(6)), {"distances": DISTANCES}, "^distances: there are no names to join by"),
    (matrix(FLOWS, TOWNS).iloc[MIXED], {"coordinates": XY}, "^coordinates: there are no names"),
    (matrix(FLOWS, TOWNS), {"coordinates": places(TOWNS).iloc[MIXED], "fixed_costs": [1] * 6},
     "^fixed_costs: flows and coordinates have the nodes in different orders"),
    (matrix(FLOWS, TOWNS), {"coordinates": XY, "fixed_costs": {"Ulm": 1}},
     "^fixed_costs: there is no value for 'Bonn'"),
])
def test_unsound_input_is_refused_under_its_argument(flows, options, message, temporary_files):
    with pytest.raises(blockhub.InputError, match=message) as raised:
        blockhub.hubs(flows, p=2, **options)
    assert temporary_files.name not in str(raised.value)


def test_no_result_names_a_temporary_file(temporary_files):
    result = blockhub.cohort([FLOWS, FLOWS.T, FLOWS[:5, :5]], coordinates=XY, p=2)
    assert result.skipped[0].reason.startswith("coordinates: ")
    assert temporary_files.name not in f"{result.json} {result.summary}"


@pytest.mark.parametrize("others", [
    {"coordinates": {node: XY[node] for node in MIXED}},
    {"coordinates": {node + 1: XY[node] for node in MIXED}},
    {"coordinates": pandas.DataFrame(XY, columns=["x", "y"]).iloc[MIXED]},
    {"distances": pandas.DataFrame(DISTANCES).iloc[MIXED, MIXED]},
    {"distances": matrix(DISTANCES, TOWNS), "coordinates": places(TOWNS).iloc[MIXED]}])
def test_bare_flows_are_refused_beside_objects_in_a_doubtful_order(others):
    with pytest.raises(blockhub.InputError, match="order of the flows' rows is not evident"):
        blockhub.hubs(FLOWS, p=2, **others)


def test_numbered_trips_must_show_where_they_start_counting():
    spare = numpy.vstack([XY, [99, 99]])
    assert blockhub.hubs(trips(range(6)), coordinates=spare, p=2).objective == pytest.approx(COST)
    assert blockhub.hubs(trips(range(2, 8)), coordinates=numpy.roll(spare, 1, axis=0),
                         p=2).objective == pytest.approx(COST)
    with pytest.raises(blockhub.InputError, match="from 0 or from 1"):
        blockhub.hubs(trips(range(1, 7)), coordinates=spare, p=2)


@pytest.mark.parametrize("flows", [
    matrix(FLOWS, TOWNS).rename_axis(index="from", columns="to").T,
    trips(TOWNS).pivot(index="destination", columns="origin", values="trips"),
    trips(TOWNS).groupby(["destination", "origin"]).trips.sum()])
def test_the_names_of_the_axes_give_the_direction(flows):
    options = {"coordinates": places(TOWNS), "p": 2, "distribution": 3}
    assert blockhub.hubs(flows, **options).objective == pytest.approx(
        blockhub.hubs(matrix(FLOWS, TOWNS), **options).objective)


def test_a_tuple_that_names_a_node_is_one_pin():
    names = [(1, 2), (1, 3), (2, 3), (2, 4), (3, 4), (3, 5)]
    assert blockhub.hubs(graph(names), coordinates=dict(zip(names, XY)), p=1,
                         pin=(3, 4)).hub_names == [(3, 4)]


def test_a_list_of_costs_in_a_doubtful_order_is_refused():
    with pytest.raises(blockhub.InputError, match="different orders"):
        blockhub.hubs(matrix(FLOWS, TOWNS), coordinates=places(TOWNS).iloc[MIXED], p=2,
                      fixed_cost_list=[1, 2, 3, 4, 5, 6])


@pytest.mark.parametrize("collect", [list, numpy.array])
def test_groups_may_count_the_subjects_from_0(collect):
    flows = FLOWS + FLOWS.T
    result = blockhub.cohort(collect([flows * scale for scale in (1, 1, 1, 10, 10, 10)]), p=2,
                             coordinates=XY, groups=pandas.Series(list("aaabbb")).iloc[MIXED])
    cost = best_plan(flows, DISTANCES)[0]
    assert result.groups.tests[0].means == pytest.approx([cost, 10 * cost])
