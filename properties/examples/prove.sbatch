#!/bin/sh
# A Slurm job array that proves that δ* is below a distance. Each task writes one part into ./parts.
#
#   sbatch --array=1-8 prove.sbatch FILE DISTANCE 8 [OPTIONS]
#   distrep check FILE parts/*.gz
#
# A part is written whole or not at all. If the check says that part 3 is missing, submit --array=3.
#SBATCH --job-name=distrep
#SBATCH --cpus-per-task=1
#SBATCH --mem=1G
set -eu

file=$1
distance=$2
shards=$3
shift 3
part=parts/$SLURM_ARRAY_TASK_ID.gz

mkdir -p parts
# A part from an earlier run must not stand in for one that fails now.
rm -f "$part"
java -XX:+UseSerialGC -Xmx800m -jar "${DISTREP:-properties/target/distrep.jar}" \
  exact "$file" --at-least "$distance" --shard "$SLURM_ARRAY_TASK_ID/$shards" --certificate "$part" "$@"
