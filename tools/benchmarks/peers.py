"""Times Singular's brnoeth.lib and SageMath on the Hermitian benchmark codes, in CPU time.

Run by Sage with the argument --inside-sage, this file does Sage's part.
"""
import json
import shutil
import subprocess
import sys
import time
from dataclasses import dataclass

WORDS = 50

# brnoeth.lib finds the places over the prime field, and then extends it. Its first place is the one
# at infinity. `timer` is CPU time.
BRNOETH_CODE = """
LIB "brnoeth.lib";
printlevel = -1;
int started = timer;
ring plane = 2, (x, y), lp;
list curve = Adj_div(y^{root} + y + x^({root} + 1));
curve = NSplaces(intvec({degrees}), curve);
curve = extcurve({degree}, curve);
def extended = curve[1][4];
setring extended;
int n = {root}^3;
intvec G = {multiplicity};
intvec D = 2..(n + 1);
matrix code = AGcode_Omega(G, D, curve);
"dimension", nrows(code);
"matrix", timer - started;
"""

# The basic algorithm takes an F of degree radius + g.
BRNOETH_WORDS = """
int radius = ({multiplicity} - 3*{genus} + 1) div 2;
intvec F = radius + {genus};
list tables = prepSV(G, D, F, curve);
"set-up", timer - started;
"radius", radius;
list sent, received;
int i, j;
matrix word[1][n];
for (i = 1; i <= {words}; i++) {{
  word = submat(code, intvec(i % nrows(code) + 1), 1..n);
  sent[i] = word;
  for (j = 0; j < radius; j++) {{
    word[1, (7*i + 11*j) % n + 1] = word[1, (7*i + 11*j) % n + 1] + a^(i + j);
  }}
  received[i] = word;
}}
int corrected;
started = timer;
for (i = 1; i <= {words}; i++) {{
  corrected = corrected + (decodeSV(received[i], tables) == sent[i]);
}}
"words", timer - started;
"corrected", corrected;
"""


@dataclass
class Hermitian:
    """C_Omega(D, multiplicity * P) on y^root + y = x^(root + 1), for a power `root` of 2."""

    root: int
    multiplicity: int

    @property
    def genus(self) -> int:
        return self.root * (self.root - 1) // 2

    @property
    def dimension(self) -> int:
        return self.root**3 - self.multiplicity + self.genus - 1


HERMITIAN_64 = Hermitian(4, 23)
HERMITIAN_512 = Hermitian(8, 150)


def run_brnoeth(code: Hermitian, script: str) -> dict[str, int]:
    """The figures that the script prints, with times in milliseconds."""
    degree = 2 * (code.root.bit_length() - 1)
    text = script.format(root=code.root, multiplicity=code.multiplicity, genus=code.genus,
                         degree=degree, words=WORDS,
                         degrees=", ".join(str(d) for d in range(1, degree + 1) if degree % d == 0))
    output = subprocess.run(["Singular", "--quiet", "--no-rc", "--ticks-per-sec=1000"], check=True,
                            input=text + "quit;", capture_output=True, text=True).stdout
    lines = (line.split() for line in output.splitlines())
    figures = {line[0]: int(line[1]) for line in lines if len(line) == 2 and line[1].isdigit()}
    if figures.get("dimension") != code.dimension or figures.get("corrected", WORDS) != WORDS:
        raise RuntimeError(f"brnoeth.lib did not give the expected results:\n{output}")
    return figures


def measure_sage(hermitian: Hermitian) -> dict[str, float]:
    from sage.all import GF, AffineSpace, Curve, channels, codes, random_vector, set_random_seed

    set_random_seed(0)
    started = time.process_time()
    plane = AffineSpace(GF(hermitian.root**2, "a"), 2, "x, y")
    x, y = plane.gens()
    curve = Curve(y**hermitian.root + y - x**(hermitian.root + 1), plane)
    infinity, = curve.places_at_infinity()
    # The same code, as C_L: Sage sets up that decoder far sooner than the one for C_Omega.
    degree = hermitian.dimension + hermitian.genus - 1
    code = codes.EvaluationAGCode([place for place in curve.places() if place != infinity],
                                  degree * infinity)
    built = time.process_time()
    decoder = code.decoder("K")
    ready = time.process_time()

    radius = int(decoder.decoding_radius())
    channel = channels.StaticErrorRateChannel(code.ambient_space(), radius)
    sent = [random_vector(code.base_field(), code.dimension()) * code.generator_matrix()
            for _ in range(WORDS)]
    received = [channel(word) for word in sent]
    decoding = time.process_time()
    decoded = [decoder.decode_to_code(word) for word in received]
    done = time.process_time()
    if code.dimension() != hermitian.dimension or decoded != sent:
        raise RuntimeError("Sage did not give the expected results")
    return {"matrix": 1000 * (built - started), "set-up": 1000 * (ready - started),
            "words": 1000 * (done - decoding), "radius": radius}


def run_sage() -> dict[str, float]:
    output = subprocess.run(["sage", "-python", __file__, "--inside-sage"], check=True,
                            stdout=subprocess.PIPE, text=True).stdout
    return dict(json.loads(output))


def print_row(peer: str, code: str, figures: dict[str, int] | dict[str, float]) -> None:
    cells = [peer, code, f"{figures['matrix'] / 1000:.1f} s", "", "", ""]
    if "words" in figures:
        cells[3:] = [f"{figures['set-up'] / 1000:.1f} s", f"{figures['words'] / WORDS:.1f} ms",
                     str(figures["radius"])]
    print(f"| {' | '.join(cells)} |", flush=True)


def main() -> None:
    if sys.argv[1:] == ["--inside-sage"]:
        print(json.dumps(measure_sage(HERMITIAN_64)))
        return
    print("| peer | code | to the matrix | to the decoder | a word | errors |")
    print("|---|---|---|---|---|---|")
    if shutil.which("Singular"):
        print_row("brnoeth.lib", "hermitian-64",
                  run_brnoeth(HERMITIAN_64, BRNOETH_CODE + BRNOETH_WORDS))
        print_row("brnoeth.lib", "hermitian-512", run_brnoeth(HERMITIAN_512, BRNOETH_CODE))
    if shutil.which("sage"):
        print_row("Sage", "hermitian-64", run_sage())
    for program in ("Singular", "sage"):
        if not shutil.which(program):
            print(f"{program} is not installed, and was left out.", file=sys.stderr)


if __name__ == "__main__":
    main()
