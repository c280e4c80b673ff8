#!/usr/bin/env bash
# Runs a sweep on a Spark cluster that lasts as long as one Slurm job. Slurm requeues a pre-empted
# job, and the sweep resumes; after the time limit, submit it again.
#
#   sbatch [--nodes N] deploy/slurm.sh JAR run CONF --out DIR
#
# Every node needs Java 17 or 21 (or 25, with Spark 4.3), and must see SPARK_HOME, DIR and the
# folder that you submit from.
#
#SBATCH --job-name=schistosweep
#SBATCH --nodes=2
#SBATCH --ntasks-per-node=1
#SBATCH --cpus-per-task=16
#SBATCH --mem-per-cpu=2G
#SBATCH --time=02:00:00
#SBATCH --requeue
#SBATCH --open-mode=append
set -euo pipefail

spark=${SPARK_HOME:?set it to a distribution of Spark 4}/bin
cores=${SLURM_CPUS_PER_TASK:?start this script with sbatch}
: "${1:?give the jar, then its arguments}"

secret() {
  od -An -N32 -tx1 /dev/urandom | tr -d ' \n'
}

# Only you can read this folder, so its secrets keep the nodes' other users out of the cluster.
# The web pages of a master and its workers cannot be turned off, so a filter refuses every request.
SPARK_CONF_DIR=$(mktemp -d "$PWD/spark-$SLURM_JOB_ID-XXXX")
export SPARK_CONF_DIR
cat >"$SPARK_CONF_DIR/spark-defaults.conf" <<END
spark.authenticate true
spark.authenticate.secret $(secret)
spark.master.rest.enabled false
spark.ui.enabled false
spark.ui.killEnabled false
spark.ui.filters org.apache.spark.ui.JWSFilter
spark.org.apache.spark.ui.JWSFilter.param.secretKey $(secret)
spark.executor.memory ${cores}g
END

log=$SPARK_CONF_DIR/master.log
"$spark/spark-class" org.apache.spark.deploy.master.Master --port 0 --webui-port 0 >"$log" 2>&1 &
started=($!)
trap 'kill "${started[@]}" 2>/dev/null || true; wait' EXIT
until master=$(grep -so -m 1 'spark://[^ ]*:[0-9]*' "$log"); do
  if ! kill -0 "${started[0]}" 2>/dev/null; then
    echo "slurm.sh: Spark's master did not start; the reason is in $log" >&2
    exit 1
  fi
  sleep 1
done

srun --cpus-per-task="$cores" "$spark/spark-class" org.apache.spark.deploy.worker.Worker \
  --cores "$cores" --memory "${cores}g" --webui-port 0 --work-dir "$SPARK_CONF_DIR/work" \
  "$master" >"$SPARK_CONF_DIR/workers.log" 2>&1 &
started+=($!)

# Without workers, the driver would wait for them until the time limit.
"$spark/spark-submit" --master "$master" --driver-memory 4g "$@" &
driver=$!
started+=("$driver")
while kill -0 "$driver" 2>/dev/null; do
  if ! kill -0 "${started[1]}" 2>/dev/null; then
    echo "slurm.sh: Spark's workers have stopped; the reason is in $SPARK_CONF_DIR/workers.log" >&2
    exit 1
  fi
  sleep 1
done
wait "$driver"
