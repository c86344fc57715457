"""`dioph-mpi` on real ranks of this machine. Usage: ranks.py MPIRUN DIOPH-MPI DIOPH"""

import json
import os
import signal
import sys

from processes import (
    COUNTED,
    ENDLESS,
    OPTIMISED,
    SLOWLY,
    answer,
    content,
    finish,
    refusal,
    run_tests,
    start,
    wait_for_change,
)

MPIRUN, DIOPH_MPI, DIOPH = (os.path.abspath(path) for path in sys.argv[1:])
SLURM_EXAMPLE = os.path.abspath(os.path.join(os.path.dirname(__file__), "../../docs/examples/long-search.sbatch"))
SAVING = ["--checkpoint", "saved", "--checkpoint-interval", "0.02"]

# More ranks than cores, perhaps as root, and over shared memory and loopback only.
os.environ.update(
    OMPI_ALLOW_RUN_AS_ROOT="1",
    OMPI_ALLOW_RUN_AS_ROOT_CONFIRM="1",
    OMPI_MCA_rmaps_base_oversubscribe="1",
    OMPI_MCA_hwloc_base_binding_policy="none",
    OMPI_MCA_plm="isolated",
    OMPI_MCA_pml="ob1",
    OMPI_MCA_btl="self,vader",
    OMPI_MCA_btl_vader_single_copy_mechanism="none",
    OMPI_MCA_oob_tcp_if_include="lo",
    OMPI_MCA_odls_base_sigkill_timeout="0",
)


def solve_on(ranks, *options):
    """Rank k leaves its process number in the file pid.k."""
    launch = ["sh", "-c", 'echo $$ > pid.$OMPI_COMM_WORLD_RANK; exec "$@"', "sh"]
    return [MPIRUN, "-n", str(ranks), *launch, DIOPH_MPI, "solve", "model.lp", *options]


def signal_rank(rank, number):
    os.kill(int(content(f"pid.{rank}")), number)


def any_number_of_ranks_counts_alike():
    COUNTED.write("model.lp")
    for ranks, options in ((1, []), (2, ["--threads", "2", *SLOWLY]), (3, []), (5, SLOWLY)):
        assert answer(solve_on(ranks, "--count", *options))["count"] == COUNTED.count()


def ranks_find_the_optimum():
    OPTIMISED.write("model.lp")
    assert answer(solve_on(3, *SLOWLY))["objective"] == OPTIMISED.optimum()
    least = answer([DIOPH, "solve", "model.lp", "--lexmin"])["values"]
    assert answer(solve_on(4, "--lexmin"))["values"] == least


def each_solution_is_listed_once_and_a_cap_is_exact():
    COUNTED.write("model.lp")
    listed = answer(solve_on(4, "--all", "100", *SLOWLY, *SAVING), 3)["solutions"]
    assert len(listed) == 100
    listed += answer(solve_on(3, "--all", *SAVING))["solutions"]
    assert str(COUNTED.distinct_solutions(listed)) == str(len(listed)) == COUNTED.count()


def a_killed_rank_loses_nothing():
    COUNTED.write("model.lp")
    for victim in (2, 0):
        process = start(solve_on(3, "--count", *SLOWLY, *SAVING))
        assert wait_for_change("saved", process)
        signal_rank(victim, signal.SIGKILL)
        finish(process)
        assert process.returncode != 0
    assert answer(solve_on(4, "--count", *SLOWLY, *SAVING))["count"] == COUNTED.count()


def a_signal_to_any_rank_saves_for_the_plain_command():
    ENDLESS.write("model.lp")
    for victim in (0, 1):
        process = start(solve_on(3, "--count", "--solution-limit", "1e15", *SLOWLY, *SAVING))
        assert wait_for_change("saved", process) and wait_for_change("saved", process)
        signal_rank(victim, signal.SIGTERM)
        out, err = finish(process)
        assert process.returncode == 3 and "cancelled; saved in saved" in err, err
        saved = answer([DIOPH, "solve", "model.lp", "--count", "--checkpoint", "saved", "--time-limit", "0"], 3)
        assert f"at least {saved['count']}\n" in out


def limits_stop_all_ranks():
    ENDLESS.write("model.lp")
    assert answer(solve_on(3, "--count", "--time-limit", "0.3", *SLOWLY), 3)["status"] == "limit"
    assert 500 <= answer(solve_on(3, "--count", "--node-limit", "500", *SLOWLY), 3)["stats"]["nodes"] <= 1000


def the_slurm_example_requeues_until_it_is_done():
    """Scripts stand in for Slurm's two commands. This srun adds a node limit, so that the first job is cut short."""
    COUNTED.write("model.lp")
    for name, line in (("srun", 'shift; exec "$MPIRUN" -n 2 "$@" $MORE'), ("scontrol", 'echo "$@" >> requests')):
        with open(name, "w") as file:
            file.write(f"#!/bin/sh\n{line}\n")
        os.chmod(name, 0o755)
    path = os.pathsep.join([os.getcwd(), os.path.dirname(DIOPH_MPI), os.environ["PATH"]])
    slurm = ["env", f"PATH={path}", f"MPIRUN={MPIRUN}", "SLURM_CPUS_PER_TASK=2", "SLURM_JOB_ID=17"]
    for more, code in (("--node-limit 100 --method lenstra", 3), ("", 0)):
        process = start([*slurm, f"MORE={more}", "bash", SLURM_EXAMPLE, "model.lp"])
        err = finish(process)[1]
        assert process.returncode == code and content("requests") == b"requeue 17\n", err
    assert json.loads(content("model.lp.json"))["count"] == COUNTED.count()


def an_error_is_printed_once():
    assert refusal(solve_on(3)).count("cannot read model.lp") == 1


run_tests(
    [
        any_number_of_ranks_counts_alike,
        ranks_find_the_optimum,
        each_solution_is_listed_once_and_a_cap_is_exact,
        a_killed_rank_loses_nothing,
        a_signal_to_any_rank_saves_for_the_plain_command,
        limits_stop_all_ranks,
        the_slurm_example_requeues_until_it_is_done,
        an_error_is_printed_once,
    ]
)
