"""`dioph solve --checkpoint` under kills, signals and limits. Usage: kills.py DIOPH"""

import json
import os
import random
import signal
import sys
import time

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

SOLVE = [os.path.abspath(sys.argv[1]), "solve", "model.lp", "--checkpoint", "saved"]
OFTEN = ["--checkpoint-interval", "0.02"]


def answer_despite_kills(options):
    """Each life has its own number of threads, and ends at a random moment, which may be before its first save."""
    rng = random.Random(7)
    kills = 0
    while True:
        process = start([*SOLVE, *OFTEN, *options, "--json", "--threads", str(1 + kills % 3)])
        if kills == 0 or rng.random() < 0.7:
            wait_for_change("saved", process)
        time.sleep(rng.uniform(0, 0.12) if kills > 0 else 0)
        process.kill()
        out, err = finish(process)
        if process.returncode == 0:
            assert kills > 0
            return json.loads(out)
        assert process.returncode == -signal.SIGKILL, err
        kills += 1


def kills_do_not_change_a_count():
    COUNTED.write("model.lp")
    assert answer_despite_kills(["--count", *SLOWLY])["count"] == COUNTED.count()
    finished = answer([*SOLVE, "--count"])
    assert finished["count"] == COUNTED.count() and finished["stats"]["nodes"] == 0


def kills_do_not_change_an_optimum():
    OPTIMISED.write("model.lp")
    assert answer_despite_kills(SLOWLY)["objective"] == OPTIMISED.optimum()


def a_signal_saves_all_that_was_listed():
    ENDLESS.write("model.lp")
    listed = []
    for number in (signal.SIGINT, signal.SIGTERM):
        process = start([*SOLVE, "--all", "--json", *SLOWLY])
        opening = process.stdout.readline()
        process.send_signal(number)
        result = json.loads(opening + process.stdout.read())
        assert "saved in saved" in finish(process)[1] and process.returncode == 3
        listed += result["solutions"]
        assert ENDLESS.distinct_solutions(listed) == len(listed) == int(result["count"])


def limits_hold_for_the_whole_command():
    COUNTED.write("model.lp")
    counting = [*SOLVE, *OFTEN, *SLOWLY, "--count", "--threads", "1"]
    assert answer([*counting, "--node-limit", "900"], 3)["stats"]["nodes"] == 900
    before = int(answer([*counting, "--time-limit", "0"], 3)["count"])
    assert answer([*counting, "--solution-limit", "200"], 3)["count"] == str(before + 200)
    assert answer([*SOLVE, "--count"])["count"] == COUNTED.count()


def a_solution_that_was_not_printed_is_not_saved():
    COUNTED.write("model.lp")
    assert "cannot write standard output" in refusal(["sh", "-c", '"$@" >&-', "sh", *SOLVE, "--all"])
    assert content("saved") is None


def a_wrong_file_is_refused_and_left():
    COUNTED.write("model.lp")
    answer([*SOLVE, "--count", "--node-limit", "20", *SLOWLY], 3)
    good = content("saved")
    assert "is for listing or counting" in refusal(SOLVE)
    OPTIMISED.write("model.lp")
    assert "another model" in refusal([*SOLVE, "--count"]) and content("saved") == good
    for wrong, words in ((good[:-1], "damaged"), (b"", "empty"), (content("model.lp"), "not a dioph checkpoint")):
        with open("saved", "wb") as file:
            file.write(wrong)
        assert words in refusal([*SOLVE, "--count"]) and content("saved") == wrong
    assert "cannot write" in refusal([*SOLVE, "--checkpoint", "missing/saved"])
    assert "not a plain file" in refusal([*SOLVE, "--checkpoint", "."])
    assert "more than 0" in refusal([*SOLVE, "--checkpoint-interval", "0"])


run_tests(
    [
        kills_do_not_change_a_count,
        kills_do_not_change_an_optimum,
        a_signal_saves_all_that_was_listed,
        limits_hold_for_the_whole_command,
        a_solution_that_was_not_printed_is_not_saved,
        a_wrong_file_is_refused_and_left,
    ]
)
