package org.portdust.core.text;

/** A text that is already in both languages, such as a name from a table or a stored message. */
public record Translated(String en, String es) {
  public static Translated of(Message message) {
    return new Translated(message.in(Language.EN), message.in(Language.ES));
  }

  public String in(Language language) {
    return language == Language.ES ? es : en;
  }
}
