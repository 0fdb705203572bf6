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

/**
 * The one translated catalogue. A key's first word names its file, as {@code es/weather.properties}
 * holds {@code weather.far-station}; a file is read when it is first needed.
 */
final class Catalogue {
  private static final Map<String, Properties> LOADED = new ConcurrentHashMap<>();

  private Catalogue() {}

  static String template(Language language, String key) {
    String template = of(language, key.substring(0, key.indexOf('.'))).getProperty(key);
    if (template == null) {
      throw new IllegalArgumentException("The catalogue has no message " + key);
    }
    return template;
  }

  static Properties of(Language language, String topic) {
    return LOADED.computeIfAbsent(language.code() + "/" + topic + ".properties", Catalogue::load);
  }

  private static Properties load(String name) {
    InputStream bytes = requireNonNull(Catalogue.class.getResourceAsStream(name), name);
    try (Reader reader = new InputStreamReader(bytes, UTF_8)) {
      Properties messages = new Properties();
      messages.load(reader);
      return messages;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
