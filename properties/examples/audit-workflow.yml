# A GitHub Actions workflow that audits a solver in four shards, and merges them into one verdict.
# Copy it to .github/workflows/, put the runnable jar at DISTREP, and set SOLVER.
name: audit
on: [push, pull_request]
permissions:
  contents: read
env:
  DISTREP: tools/distrep.jar
  SOLVER: python3 my_solver.py
  TRIES: 2000
jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
      # Exit codes 1 and 3 are verdicts on a part. Only the merged verdict decides the build.
      - name: Audit one shard
        env:
          SHARD: ${{ matrix.shard }}
        run: |
          mkdir -p shards
          java -XX:+UseSerialGC -jar "$DISTREP" audit --solver "$SOLVER" --tries "$TRIES" --shard "$SHARD/4" \
            --counterexamples shards/counterexamples --json > "shards/$SHARD.json" || case $? in 1 | 3) ;; *) exit 2 ;; esac
      - uses: actions/upload-artifact@v4
        with:
          name: shard-${{ matrix.shard }}
          path: shards
  merge:
    needs: shard
    # A shard that broke must fail this job, and not skip it.
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
      - uses: actions/download-artifact@v4
        with:
          pattern: shard-*
          path: shards
          merge-multiple: true
      - name: Merge the shards
        run: |
          java -jar "$DISTREP" merge shards/*.json --report shards/report
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: audit-report
          path: shards
