package org.portdust.core.text;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;

/**
 * Something to tell the user, not yet put in a language.
 *
 * @param key its entry in the catalogue
 * @param arguments what fills {@code {0}}, {@code {1}}...: text, numbers, other messages, or lists
 *     of these
 */
public record Message(String key, List<Object> arguments) {
  private static final int DIGITS = 7;

  public Message {
    arguments = List.copyOf(arguments);
  }

  public static Message of(String key, Object... arguments) {
    return new Message(key, List.of(arguments));
  }

  /**
   * The text in a language. Arguments are inserted once, so braces in a user's text stay as typed.
   */
  public String in(Language language) {
    String template = Catalogue.template(language, key);
    StringBuilder text = new StringBuilder();
    int at = 0;
    while (at < template.length()) {
      int index = placeholderAt(template, at);
      if (index < 0) {
        text.append(template.charAt(at));
        at++;
      } else {
        text.append(render(arguments.get(index), language));
        at += "{0}".length();
      }
    }
    return text.toString();
  }

  /** A topic's texts by key, their placeholders unfilled, for a page that fills them itself. */
  public static Map<String, String> templates(Language language, String topic) {
    Properties texts = Catalogue.of(language, topic);
    return texts.stringPropertyNames().stream()
        .collect(Collectors.toMap(key -> key, texts::getProperty));
  }

  private static int placeholderAt(String template, int at) {
    boolean braced = template.charAt(at) == '{' && template.startsWith("}", at + 2);
    return braced ? Character.digit(template.charAt(at + 1), 10) : -1;
  }

  private static String render(Object argument, Language language) {
    if (argument instanceof Message message) {
      return message.in(language);
    }
    if (argument instanceof Translated text) {
      return text.in(language);
    }
    if (argument instanceof Double number) {
      return language.decimal(Digits.plain(number, DIGITS));
    }
    if (argument instanceof Collection<?> items) {
      return items.stream().map(item -> render(item, language)).collect(Collectors.joining(", "));
    }
    return argument.toString();
  }
}
