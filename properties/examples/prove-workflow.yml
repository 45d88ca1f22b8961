# A GitHub Actions workflow that proves, in eight jobs, that δ* is below a distance.
# Copy it to .github/workflows/, put the runnable jar at DISTREP, and set INSTANCE and DISTANCE.
# If a job is lost, choose "Re-run failed jobs".
name: prove
on: workflow_dispatch
permissions:
  contents: read
env:
  DISTREP: tools/distrep.jar
  INSTANCE: squares.csv
  DISTANCE: "0.2589"
  SHARDS: 8
jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4, 5, 6, 7, 8]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
      - name: Refute one share
        env:
          SHARD: ${{ matrix.shard }}
        run: |
          mkdir -p parts
          java -XX:+UseSerialGC -jar "$DISTREP" exact "$INSTANCE" --at-least "$DISTANCE" \
            --shard "$SHARD/$SHARDS" --certificate "parts/$SHARD.gz"
      - uses: actions/upload-artifact@v4
        with:
          name: part-${{ matrix.shard }}
          path: parts
          overwrite: true
  check:
    needs: shard
    # A job that was lost must fail this one, and not skip it.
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
          pattern: part-*
          path: parts
          merge-multiple: true
      - name: Check that the parts cover everything
        run: |
          java -XX:+UseSerialGC -jar "$DISTREP" check "$INSTANCE" parts/*.gz
