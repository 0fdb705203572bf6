package org.portdust.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.portdust.testing.Inputs;
import org.portdust.testing.Shared;

class CatalogueTest {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d}");

  private static final Path FOLDER =
      Shared.inProject("core/src/main/resources/org/portdust/core/text");

  @Test
  void theLanguagesHaveTheSameMessagesAndPlaceholders() throws IOException {
    Set<String> keys = keys(Language.EN);
    assertThat(keys(Language.ES)).isEqualTo(keys);
    keys.forEach(
        key ->
            assertThat(placeholders(Language.ES, key))
                .as(key)
                .isEqualTo(placeholders(Language.EN, key)));
  }

  @Test
  void theCodeAndTheCatalogueNameTheSameMessages() throws IOException {
    Set<String> keys = keys(Language.EN);
    String groups =
        keys.stream()
            .map(key -> key.substring(0, key.indexOf('.')))
            .distinct()
            .collect(Collectors.joining("|"));
    Pattern literal = Pattern.compile("[\"`]((?:" + groups + ")\\.[a-z0-9.-]*)(?:\"|\\$\\{)");
    Set<String> named = new TreeSet<>();
    try (Stream<Path> files = Files.walk(Shared.inProject(""))) {
      files
          .filter(file -> file.toString().matches(".*src.main.*\\.(java|jte|js)"))
          .forEach(
              file ->
                  literal
                      .matcher(Inputs.read(file))
                      .results()
                      .forEach(key -> named.add(key.group(1))));
    }
    named.removeIf(
        name -> name.matches(".*\\.(html|css|jte|js|yaml|csv|json|xlsx|geojson|dat|txt)"));
    // The code puts some keys together from a stem and an id, and a command's from its name.
    List<String> stems = named.stream().filter(name -> name.endsWith(".")).toList();
    named.removeAll(stems);
    assertThat(keys).containsAll(named);
    assertThat(
            keys.stream()
                .filter(
                    key ->
                        !named.contains(key)
                            && !key.endsWith(".about")
                            && stems.stream().noneMatch(key::startsWith)))
        .isEmpty();
  }

  @Test
  void numbersTakeTheLanguagesMarkAndUsersBracesStay() {
    Message message = Message.of("value.out-of-range", "{1}", "x", 0.5, 4551300.0);
    assertThat(message.in(Language.EN)).startsWith("{1} is x").endsWith("from 0.5 to 4551300.");
    assertThat(message.in(Language.ES)).endsWith("entre 0,5 y 4551300.");
  }

  private static Set<String> keys(Language language) throws IOException {
    try (Stream<Path> files = Files.list(FOLDER.resolve(language.code()))) {
      return files
          .map(file -> file.getFileName().toString().replace(".properties", ""))
          .flatMap(topic -> Catalogue.of(language, topic).stringPropertyNames().stream())
          .collect(Collectors.toSet());
    }
  }

  private static Set<String> placeholders(Language language, String key) {
    return PLACEHOLDER
        .matcher(Catalogue.template(language, key))
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }
}
