package org.portdust.core.text;

import java.util.Locale;
import java.util.Set;

/** A language that portdust speaks. */
public enum Language {
  EN,
  ES;

  /** Spanish for Spain's languages, English for any other. */
  public static Language of(Locale locale) {
    return Set.of("es", "ca", "gl", "eu").contains(locale.getLanguage()) ? ES : EN;
  }

  /** The ISO 639-1 code. */
  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** A plain decimal, such as {@code 12.5}, with this language's decimal mark. */
  public String decimal(String plain) {
    return this == ES ? plain.replace('.', ',') : plain;
  }
}
