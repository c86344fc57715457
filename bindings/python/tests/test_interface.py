"""What is particular to Python: number types, milp, exceptions and interruption."""

import copy
import itertools
import math
import pickle
import random
import signal
import subprocess
import sys
import tempfile
import threading
import unittest
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import dioph

try:
    import numpy
except ImportError:
    numpy = None


def stored(value):
    """The value as the library holds it."""
    model = dioph.Model()
    model.add_variable(lower=value)
    return model.variables()[0].lower


def dot(left, right):
    return sum(a * b for a, b in zip(left, right, strict=True))


def hard_model():
    """A market split instance that takes far longer than any test waits."""
    model, chance = dioph.Model(), random.Random(1)
    for _ in range(130):
        model.add_variable(lower=0, upper=1)
    for _ in range(14):
        row = [chance.randrange(100) for _ in range(130)]
        model.add_row(row, sum(row) // 2, sum(row) // 2)
    return model


def line_model(upper):
    model = dioph.Model()
    model.add_variable("x", 1, upper)
    return model


class Numbers(unittest.TestCase):
    def test_every_type_is_taken_exactly(self):
        values = [0, True, -(2**63), 2**63, -(7**9000), Fraction(-1, 3**9000), Decimal("-1.5E-30"), 0.1, 5e-324, "22/7"]
        for value in values:
            self.assertTrue(stored(value) == Fraction(value))

    def test_a_mixed_list_is_not_rounded(self):
        self.assertEqual(dioph.compress([2**60 + 1, 0.5], dioph.L1(2**70)), [2**61 + 2, 1])

    def test_bad_numbers_are_refused(self):
        for value in (math.nan, math.inf, Decimal("NaN"), "1/0", "1\0", ""):
            self.assertRaises(ValueError, stored, value)
        for values in ([None], [1j], [[1]], "12", 5):
            self.assertRaises(TypeError, dioph.compress, values, dioph.L1(1))
        self.assertRaises(dioph.TooLargeError, stored, Decimal("1e999999999"))

    def test_an_index_or_option_does_not_wrap(self):
        self.assertRaises(dioph.ArgumentError, line_model(1).add_row, {2**64: 1})
        self.assertRaises(dioph.ArgumentError, line_model(1).solve, threads=2**64 + 1)

    def test_unknown_names_are_refused(self):
        self.assertRaisesRegex(TypeError, "time_limt", line_model(1).solve, time_limt=1)
        self.assertRaisesRegex(dioph.ArgumentError, "compact", dioph.compress, [1], dioph.L1(1), "best")
        self.assertRaisesRegex(dioph.ArgumentError, "compress_point", dioph.compress, [1], dioph.Preset("matroid"))

    @unittest.skipUnless(numpy, "NumPy is not installed")
    def test_numpy(self):
        everything = dioph.L1(10**40)
        self.assertEqual(dioph.compress(numpy.arange(12).reshape(3, 4)[:, 1], everything), [1, 5, 9])
        self.assertEqual(dioph.compress(numpy.array([2**64 - 1, 2], numpy.uint64), everything), [2**64 - 1, 2])
        self.assertEqual(dioph.compress(numpy.array([0.1, 1], numpy.float32), everything), [13421773, 2**27])
        for value in (numpy.int8(-3), numpy.float16(-3), numpy.longdouble(-3), numpy.array(-3)):
            self.assertEqual(stored(value), -3)
        rows = dioph.LinearConstraint(numpy.array([[2.0, 2.0]]), -numpy.inf, numpy.array([7]))
        self.assertEqual(dioph.milp(-numpy.array([1, 2]), integrality=numpy.ones(2), constraints=rows).x, [0, 3])


class Models(unittest.TestCase):
    def test_a_model_can_be_changed_and_read_back(self):
        model = line_model(10)
        y = model.add_variable("y")
        original = copy.deepcopy(model)
        model.set_variable(y, -math.inf, 4, integer=False)
        model.add_row({y: 1}, 0)
        model.add_row([0, 3], 0, name="kept")
        model.remove_row(0)
        model.set_coefficient(0, 0, 5)
        model.set_sides(0, None, 20)
        model.add_objective([1, 0])
        model.clear_objectives()
        model.add_objective({y: 1}, 7, maximize=True)
        self.assertEqual(model.variables(), [("x", True, 1, 10), ("y", False, None, 4)])
        self.assertEqual(model.rows(), [("kept", [5, 3], None, 20)])
        self.assertEqual(model.objectives(), [(True, [0, 1], 7)])
        self.assertEqual(model.solve().fun, 11)
        self.assertEqual(original.rows(), [])
        self.assertRaises(TypeError, pickle.dumps, model)

    def test_files(self):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "é.mps"
            line_model(10).write(path)
            self.assertIn("ENDATA", path.read_text())
            self.assertEqual(dioph.Model.read(path).count().count, 10)
        self.assertRaises(OSError, dioph.Model.read, path)
        self.assertEqual(dioph.read_numbers("0,5\n3\n", comma="decimal"), [Fraction(1, 2), 3])
        self.assertWarns(dioph.FormatWarning, dioph.Model.parse, "min\n x\nst\n x <= 1e30\nend\n")

    def test_notes_reach_the_caller(self):
        notes = []
        self.assertFalse(line_model(10).is_feasible([11], on_note=notes.append))
        self.assertIn("x", notes[0])

    def test_milp_takes_each_form_of_constraint(self):
        forms = [
            dioph.LinearConstraint([[2, 0], [0, 2]], ub=[3, 5]),
            ([[2, 0], [0, 2]], -math.inf, [3, 5]),
            [dioph.LinearConstraint([2, 0], ub=3), ([0, 2], None, 5)],
        ]
        for form in forms:
            self.assertEqual(dioph.milp([-1, -1], integrality=[1, 0], constraints=form).x, [1, Fraction(5, 2)])
        self.assertEqual(dioph.milp([1, -1], bounds=dioph.Bounds(-2, ["0", "0.1"])).fun, Fraction(-21, 10))
        self.assertEqual(dioph.milp([-1], options={"threads": 1}).status, "unbounded")
        self.assertRaises(dioph.ArgumentError, dioph.milp, [1], integrality=2)
        self.assertRaises(dioph.ArgumentError, dioph.milp, [1, 1, 1], bounds=(0, [1, 2]))

    def test_milp_agrees_with_exhaustive_search(self):
        chance = random.Random(2)
        for _ in range(30):
            cost, row = ([Fraction(chance.randint(-9, 9), chance.randint(1, 4)) for _ in range(3)] for _ in range(2))
            values = [dot(cost, x) for x in itertools.product(range(-2, 3), repeat=3) if 1 <= dot(row, x) <= 2]
            found = dioph.milp(cost, integrality=1, bounds=(-2, 2), constraints=(row, 1, 2))
            self.assertEqual(found.fun, min(values, default=None))


class Stopping(unittest.TestCase):
    def tearDown(self):
        for thread in threading.enumerate():
            if thread.name == "dioph":
                thread.join(30)
                self.assertFalse(thread.is_alive())

    def test_time_limit(self):
        self.assertEqual(hard_model().solve(time_limit=0.05).status, "limit")

    def test_progress_runs_on_the_calling_thread_and_stops(self):
        threads = []
        found = hard_model().solve(progress=lambda stats: threads.append(threading.get_ident()) or stats.work > 0)
        self.assertEqual((found.status, set(threads)), ("limit", {threading.get_ident()}))

    def test_cancel(self):
        cancel = threading.Event()
        threading.Timer(0.1, cancel.set).start()
        self.assertEqual(hard_model().solve(cancel=cancel).status, "limit")

    def test_an_exception_in_a_callback_reaches_the_caller(self):
        self.assertRaises(ZeroDivisionError, hard_model().solve, progress=lambda _: 1 / 0)

    def test_ctrl_c(self):
        model, previous = hard_model(), signal.signal(signal.SIGINT, signal.default_int_handler)
        self.addCleanup(signal.signal, signal.SIGINT, previous)
        with self.assertRaises(KeyboardInterrupt):
            threading.Timer(0.1, signal.raise_signal, [signal.SIGINT]).start()
            model.solve()

    def test_a_stopped_compression_still_keeps_its_guarantee(self):
        with self.assertRaises(dioph.Stopped) as caught:
            dioph.compress([base**200 + 1 for base in range(2, 30)], dioph.L1(2), work_limit=1)
        self.assertEqual(len(caught.exception.partial), 28)
        self.assertEqual(caught.exception.partial, sorted(set(caught.exception.partial)))

    def test_a_list_that_is_cut_says_so(self):
        self.assertEqual(len(list(line_model(10).solutions(solution_limit=3))), 3)
        self.assertRaises(dioph.Stopped, list, hard_model().solutions(time_limit=0.05))
        self.assertRaises(dioph.ArgumentError, list, line_model(None).solutions())

    def test_a_list_can_be_left_and_its_model_changed(self):
        model = line_model(10**15)
        for _ in itertools.islice(model.solutions(), 5):
            model.add_variable()
        self.assertEqual(len(model.variables()), 6)

    def test_an_unfinished_list_does_not_hold_up_the_exit(self):
        script = "import dioph; m = dioph.Model(); m.add_variable('x', 0, 10**15); g = m.solutions(); next(g)"
        done = subprocess.run([sys.executable, "-c", script], capture_output=True, timeout=60)
        self.assertEqual((done.returncode, done.stderr), (0, b""))

    def test_a_busy_daemon_thread_does_not_spoil_the_exit(self):
        script = """if True:
            import dioph, threading, time
            model = dioph.Model()
            model.add_variable("x", 0, 10**15)
            def work():
                while True:
                    model.count(progress=lambda stats: None)
            threading.Thread(target=work, daemon=True).start()
            time.sleep(0.2)
        """
        done = subprocess.run([sys.executable, "-c", script], capture_output=True, timeout=60)
        self.assertEqual((done.returncode, done.stderr), (0, b""))
