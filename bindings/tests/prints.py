"""Usage: prints.py EXPECTED COMMAND... Reports in TAP whether the command prints those lines, given with ; between."""

import subprocess
import sys

lines = subprocess.run(sys.argv[2:], stdout=subprocess.PIPE, text=True, check=True).stdout.splitlines()
passed = lines == sys.argv[1].split(";")
print(f"1..1\n{'ok' if passed else 'not ok'} 1 prints {sys.argv[1]}\n# got {lines}")
sys.exit(not passed)
