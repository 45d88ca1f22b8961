package org.distrep.properties.cli.internal.solving;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.distrep.corpus.family.Family;
import org.distrep.corpus.family.StoredCases;
import org.distrep.corpus.io.InstanceFiles;
import org.distrep.corpus.json.JsonObject;
import org.distrep.properties.cli.internal.terminal.Exit;
import org.distrep.properties.cli.internal.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes an instance of a family. */
@Command(
    description =
        "Build an instance of a family, with its optimum where that is known. Without a family, list them.",
    footer = {
      "  distrep generate",
      "  distrep generate lattice n=100000 --seed 7 --out big.json",
      "  distrep generate gap formula=my.cnf norm=l1 --out hard.json"
    })
public final class GenerateCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", arity = "0..1", paramLabel = "FAMILY", description = "The family.")
  private @Nullable String family;

  @Parameters(index = "1..*", paramLabel = "NAME=VALUE", description = "Its parameters.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(names = "--seed", paramLabel = "S", description = "The seed (default 1).")
  private long seed = 1;

  @Option(
      names = "--out",
      paramLabel = "F",
      description = "Write .json, .csv or .geojson. Only JSON holds known answers.")
  private @Nullable Path out;

  @Option(
      names = "--json",
      description = "List the families as JSON. An instance is printed as JSON anyway.")
  private boolean json;

  public GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (family == null) {
      list();
    } else if (out == null) {
      terminal.print(InstanceFiles.toJson(Family.parse(family).build(parameters, seed)));
    } else {
      InstanceFiles.write(out, Family.parse(family).build(parameters, seed));
    }
    return Exit.ANSWERED;
  }

  private void list() {
    if (json) {
      List<JsonObject> families =
          Arrays.stream(Family.values()).map(GenerateCommand::describe).toList();
      terminal.print(
          JsonObject.document("families")
              .put("families", families)
              .put("stored", StoredCases.names()));
      return;
    }
    for (Family listed : Family.values()) {
      terminal.say(
          listed.parameters().entrySet().stream()
              .map(Object::toString)
              .collect(Collectors.joining(" ", listed.id() + " ", "")));
      terminal.say("    " + listed.description());
    }
    terminal.say("\nStored cases: " + String.join(", ", StoredCases.names()));
  }

  private static JsonObject describe(Family listed) {
    JsonObject defaults = new JsonObject();
    listed.parameters().forEach(defaults::put);
    return new JsonObject()
        .put("name", listed.id())
        .put("description", listed.description())
        .put("parameters", defaults);
  }
}
