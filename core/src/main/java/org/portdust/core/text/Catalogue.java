package org.portdust.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/** The one translated catalogue: {@code en.properties} and {@code es.properties}. */
final class Catalogue {
  private static final Map<Language, Properties> LOADED = new ConcurrentHashMap<>();

  private Catalogue() {}

  static String template(Language language, String key) {
    String template = of(language).getProperty(key);
    if (template == null) {
      throw new IllegalArgumentException("The catalogue has no message " + key);
    }
    return template;
  }

  static Properties of(Language language) {
    return LOADED.computeIfAbsent(language, Catalogue::load);
  }

  private static Properties load(Language language) {
    InputStream bytes =
        requireNonNull(Catalogue.class.getResourceAsStream(language.code() + ".properties"));
    try (Reader reader = new InputStreamReader(bytes, UTF_8)) {
      Properties messages = new Properties();
      messages.load(reader);
      return messages;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
