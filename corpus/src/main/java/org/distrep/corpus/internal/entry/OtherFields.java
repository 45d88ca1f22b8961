package org.distrep.corpus.internal.entry;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.distrep.corpus.internal.column.ColumnChoice;
import org.distrep.corpus.internal.column.OtherColumns;
import org.distrep.corpus.internal.geo.Wkt;
import org.distrep.corpus.internal.text.Cells;

/** What the other fields of a whole file say about its entries: their names, and their groups. */
record OtherFields(List<Attributes> entries, Request request) {
  private static final Pattern PICTURE =
      Pattern.compile("(image|img|file|frame|page)(id|name|path|num|number|no)?");

  private static final int SAMPLE = 1000;

  /**
   * Returns the likeliest names that tell most of the entries apart. Real names repeat, so a field
   * will do if it has over half as many values as any other.
   */
  List<String> names(List<String> likeliest) {
    Map<String, Long> counts =
        likeliest.stream()
            .filter(name -> !name.isEmpty())
            .collect(
                Collectors.groupingBy(name -> name, LinkedHashMap::new, Collectors.counting()));
    int distinct = counts.size();
    Map.Entry<String, Long> commonest =
        counts.entrySet().stream().max(Map.Entry.comparingByValue()).orElse(Map.entry("", 0L));
    long named = counts.values().stream().mapToLong(Long::longValue).sum();
    boolean headedName =
        entries.get(0).cells().keySet().stream()
            .anyMatch(heading -> OtherColumns.key(heading).equals("name"));
    // A heading is believed unless three quarters of the names are one, and else most must differ.
    if (commonest.getValue() <= 1
        || (headedName && 4 * commonest.getValue() < 3 * named)
        || 3L * distinct > 2 * named
        || request.columns().filter(ColumnChoice::choosesNames).isPresent()) {
      return likeliest;
    }
    Map<String, Set<String>> fields = values(heading -> true);
    fields
        .entrySet()
        .removeIf(field -> rank(field.getKey(), field.getValue()) < 0 || isSparse(field.getKey()));
    int most = fields.values().stream().mapToInt(Set::size).max().orElse(0);
    Optional<String> better =
        fields.entrySet().stream()
            .filter(field -> 2 * field.getValue().size() > most)
            .min(
                Comparator.<Map.Entry<String, Set<String>>>comparingInt(
                        field -> rank(field.getKey(), field.getValue()))
                    .thenComparing(field -> -field.getValue().size()))
            .filter(field -> field.getValue().size() > distinct)
            .map(Map.Entry::getKey);
    if (better.isEmpty()) {
      return likeliest;
    }
    String heading = better.get();
    request.warn(
        "the names are taken from %s, since \"%.40s\" and the like repeat; --columns name=COLUMN chooses another"
            .formatted(heading, commonest.getKey()));
    return entries.stream().map(entry -> entry.cells().getOrDefault(heading, "")).toList();
  }

  private boolean isSparse(String heading) {
    return entries.stream()
                .limit(SAMPLE)
                .filter(entry -> entry.cells().getOrDefault(heading, "").isEmpty())
                .count()
            * 2
        >= Math.min(SAMPLE, entries.size());
  }

  /** Warns if the boxes are those of several pictures, as annotations mostly are. */
  void warnOfGroups() {
    Predicate<String> isPicture = heading -> PICTURE.matcher(OtherColumns.key(heading)).matches();
    if (entries.get(0).headings().stream().anyMatch(isPicture)) {
      values(isPicture).entrySet().stream()
          .filter(field -> field.getValue().size() > 1)
          .findFirst()
          .ifPresent(
              field ->
                  request.warn(
                      "by %s, the boxes belong to %s images or pages, and are all solved together; to choose one, give --where %s"
                          .formatted(
                              field.getKey(),
                              field.getValue().size(),
                              ColumnChoice.forShell(
                                  field.getKey() + "=" + field.getValue().iterator().next()))));
    }
  }

  /** Ranks a field as a source of names, the best as 0. It is negative for mere data. */
  private static int rank(String heading, Set<String> values) {
    String key = OtherColumns.key(heading);
    if (values.stream().allMatch(Cells::looksNumeric)) {
      return key.matches(".*(id|code|fips|key)") ? 2 : -1;
    }
    if (values.stream()
        .anyMatch(value -> value.startsWith("[") || value.startsWith("{") || Wkt.isMeant(value))) {
      return -1;
    }
    return key.contains("name") || OtherColumns.NAMES.contains(key) ? 0 : 1;
  }

  private Map<String, Set<String>> values(Predicate<String> wanted) {
    Map<String, Set<String>> values = new LinkedHashMap<>();
    for (Attributes entry : entries) {
      entry
          .cells()
          .forEach(
              (heading, value) -> {
                if (!value.isEmpty() && (values.containsKey(heading) || wanted.test(heading))) {
                  values.computeIfAbsent(heading, any -> new LinkedHashSet<>()).add(value);
                }
              });
    }
    return values;
  }
}
