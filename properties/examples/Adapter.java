import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import org.distrep.approx.Approximation;
import org.distrep.corpus.Norm;
import org.distrep.corpus.json.Json;
import org.distrep.corpus.json.JsonObject;

/**
 * The line protocol in Java, around the paper's solver. Put your own in its place.
 *
 * <pre>distrep audit --solver 'java -cp distrep.jar Adapter.java'</pre>
 */
public final class Adapter {
  public static void main(String[] arguments) {
    new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
        .lines()
        .forEach(line -> System.out.println(reply(Json.parse(line))));
  }

  private static JsonObject reply(Json request) {
    Norm norm = request.get("norm").as(Norm::parse);
    Approximation result = Approximation.of(request.instance(), norm);
    return new JsonObject().put("points", result.points()).distance("delta", norm, result.delta());
  }
}
