"""Splink's side of bench/records.ts: reads a list, trains, predicts, clusters, and writes each row's cluster.

It is set up for the benchmark's columns as a user who had read Splink's guide would set it up.
"""
import sys
import time

import duckdb
import splink.comparison_library as cl
from splink import DuckDBAPI, Linker, SettingsCreator, block_on

source, target = sys.argv[1:]
connection = duckdb.connect()
connection.execute(
    "CREATE TABLE people AS SELECT row_number() OVER () + 1 AS unique_id, * FROM read_csv(?, all_varchar = true)",
    [source],
)

settings = SettingsCreator(
    link_type="dedupe_only",
    comparisons=[
        cl.NameComparison("first_name"),
        cl.NameComparison("surname"),
        cl.DateOfBirthComparison("born", input_is_string=True),
        cl.ExactMatch("town").configure(term_frequency_adjustments=True),
        cl.EmailComparison("email"),
    ],
    blocking_rules_to_generate_predictions=[
        block_on("first_name", "surname"),
        block_on("surname", "born"),
        block_on("first_name", "born"),
        block_on("born", "town"),
        block_on("email"),
    ],
)
linker = Linker("people", settings, DuckDBAPI(connection), set_up_basic_logging=False)
linker.training.estimate_probability_two_random_records_match([block_on("first_name", "surname", "born")], recall=0.5)
linker.training.estimate_u_using_random_sampling(max_pairs=1e6, seed=1)
linker.training.estimate_parameters_using_expectation_maximisation(block_on("first_name", "surname"))
linker.training.estimate_parameters_using_expectation_maximisation(block_on("born", "town"))
pairs = linker.inference.predict(threshold_match_probability=0.5)
clusters = linker.clustering.cluster_pairwise_predictions_at_threshold(pairs, 0.9)
connection.sql(f"SELECT unique_id, cluster_id FROM {clusters.physical_name}").write_csv(target)

with open("/proc/self/status") as status:
    peak = next(line.split()[1] for line in status if line.startswith("VmHWM"))
print(f"peak {peak}\ncpu {time.process_time()}", file=sys.stderr)
