"""Counts the simulations that `schisto fit` and pyABC need for a known posterior.

    pip install pyabc pyarrow
    python benchmarks/fit_beside_pyabc.py [schisto] [pyabc-adaptive] [pyabc-learnt]

Without immunity or changes of contact, burdens are negative binomial, so the exact
posterior is known. Each method has 500 particles, the same priors and the same 50
statistics. It is accurate once, in the logarithm of both parameters, its mean is within
0.4 exact SDs and its SD is 0.85 to 1.4 times the exact one. pyABC drives a NumPy
simulator, and stops after the generation that passes LIMIT simulations.
"""

import importlib
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

# Imported by name, so that the type checker does not need them installed.
np: Any = importlib.import_module("numpy")
pd: Any = importlib.import_module("pandas")

HOME = Path(__file__).resolve().parent.parent
DATA = HOME / "engine/src/test/resources/org/schistosweep/fit"
SURVEY = DATA / "fit-survey.csv"
EXACT = pd.read_csv(DATA / "fit-exact.csv", index_col="parameter")
PARTICLES = 500
LIMIT = int(os.environ.get("LIMIT", "100000"))

# The simulations so far, the logarithms of the parameters, and their weights.
Generation = tuple[int, Any, Any]


def schisto(scratch: Path) -> Iterator[Generation]:
    """Raises the limit a generation at a time. The test of adequacy is not counted."""
    command = [os.environ.get("SCHISTO", str(HOME / "bin/schisto")), "fit", str(SURVEY)]
    command += ["--out", str(scratch / "fit"), "--set=structures=[{}]"]
    command += ["--set=parameters.protection=0"]
    command += ["--set=parameters.contact_change_rate=0"]
    for name, row in EXACT.iterrows():
        ends = f"from={row.prior_from},to={row.prior_to}"
        command.append(f"--set=priors.{name}={{{ends},scale=log}}")
    for simulations in range(4 * PARTICLES, LIMIT, 4 * PARTICLES):
        limit = f"--set=fit.max_simulations={simulations + PARTICLES}"
        subprocess.run([*command, limit], check=True, capture_output=True)
        draws = pd.read_parquet(scratch / "fit/posterior")
        yield simulations, np.log(draws[EXACT.index]), draws.weight


def worms_at_unit_rate(age: int) -> float:
    """The mean burden with nine stages, a life of 6.5 years and a plateau at 7.8."""
    binomial = importlib.import_module("scipy.stats").binom
    days = np.arange(1, 365 * age + 183)
    alive = binomial.cdf(8, days[-1] - days, -np.expm1(-9 / (6.5 * 365)))
    return float(np.sum(alive * np.minimum(1, days / (365 * 7.8))) / 365)


def statistics(eggs: Any, firsts: Any) -> dict[str, Any]:
    """The fit's five measures, for the age groups that start at these people."""
    sizes = np.diff(firsts, append=len(eggs))
    logs = np.log1p(eggs)
    columns = np.stack([eggs > 0, eggs, np.sqrt(eggs), logs, logs**2])
    share, mean, root, log, square = np.add.reduceat(columns, firsts, axis=1) / sizes
    spread = np.sqrt(np.maximum(0, square - log**2))
    scaled = [np.arcsin(np.sqrt(share)), np.log1p(mean), np.log1p(root**2), log, spread]
    return {"all": np.concatenate(scaled)}


def group_starts(ages: Any) -> Any:
    """Ten groups of about equal size, which split no age."""
    ends = np.append(np.flatnonzero(np.diff(ages)) + 1, len(ages))
    firsts = [0]
    for left in range(10, 1, -1):
        aim = firsts[-1] + (len(ages) - firsts[-1]) / left
        later = ends[ends > firsts[-1]][::-1]
        firsts.append(later[np.argmin(np.abs(later - aim))])
    return np.array(firsts)


def with_pyabc(scratch: Path, learnt: bool) -> Iterator[Generation]:
    """Adaptive scales (Prangle 2017), and optionally summaries learnt by regression."""
    os.environ["ABC_LOG_LEVEL"] = "WARNING"
    pyabc = importlib.import_module("pyabc")
    people = pd.read_csv(SURVEY).sort_values("age")
    firsts = group_starts(people.age.to_numpy())
    unit = people.age.map({a: worms_at_unit_rate(a) for a in set(people.age)}).values
    np.random.seed(1)
    random = np.random.default_rng(1)

    def simulate(logs: dict[str, float]) -> dict[str, Any]:
        rate, shape = np.exp(logs["contact_rate"]), np.exp(logs["contact_shape"])
        worms = random.poisson(random.gamma(shape, rate * unit / shape))
        return statistics(random.poisson(random.gamma(3, worms)) / 3, firsts)

    priors = {
        name: pyabc.RV(
            "uniform", np.log(row.prior_from), np.log(row.prior_to / row.prior_from)
        )
        for name, row in EXACT.iterrows()
    }
    summaries = None
    if learnt:
        predictor = importlib.import_module("pyabc.predictor").LinearPredictor()
        summaries = importlib.import_module("pyabc.sumstat").PredictorSumstat(
            predictor, fit_ixs=set(range(1, 100))
        )
    abc = pyabc.ABCSMC(
        simulate,
        pyabc.Distribution(**priors),
        pyabc.AdaptivePNormDistance(p=2, sumstat=summaries),
        population_size=PARTICLES,
        sampler=pyabc.SingleCoreSampler(),
    )
    observed = statistics(people.drop(columns="age").mean(axis=1).to_numpy(), firsts)
    abc.new(f"sqlite:///{scratch}/abc.db", observed, gt_par=None)
    history = abc.run(max_total_nr_simulations=LIMIT)
    populations = history.get_all_populations()
    for t, simulations in zip(populations.t, populations.samples.cumsum()):
        if t >= 0:
            yield (simulations, *history.get_distribution(t=t))


def report(name: str, generations: Iterator[Generation]) -> None:
    for simulations, logs, weights in generations:
        values = logs[EXACT.index].to_numpy()
        mean = np.average(values, axis=0, weights=weights)
        sd = np.sqrt(np.average((values - mean) ** 2, axis=0, weights=weights))
        off = ((mean - EXACT.mean_of_log) / EXACT.sd_of_log).to_numpy()
        width = (sd / EXACT.sd_of_log).to_numpy()
        print(f"  {simulations:,}: off by {off.round(2)}, width {width.round(2)}")
        if all(abs(off) <= 0.4) and all(width >= 0.85) and all(width <= 1.4):
            print(f"{name}: accurate after {simulations:,} simulations", flush=True)
            return
    print(f"{name}: not accurate within {LIMIT:,} simulations", flush=True)


def main() -> None:
    for name in sys.argv[1:] or ["schisto", "pyabc-adaptive", "pyabc-learnt"]:
        with tempfile.TemporaryDirectory() as folder:
            scratch = Path(folder)
            methods = {
                "schisto": schisto(scratch),
                "pyabc-adaptive": with_pyabc(scratch, learnt=False),
                "pyabc-learnt": with_pyabc(scratch, learnt=True),
            }
            if name not in methods:
                sys.exit(
                    f"There is no method {name}; give any of {', '.join(methods)}."
                )
            report(name, methods[name])


if __name__ == "__main__":
    main()
