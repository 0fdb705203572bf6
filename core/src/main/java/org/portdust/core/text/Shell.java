package org.portdust.core.text;

/** Puts a user's text into a command that a message suggests. */
public final class Shell {
  private Shell() {}

  /** The text as one word of a POSIX shell, whatever it holds. */
  public static String quoted(String text) {
    return text.matches("[\\w./][\\w./-]*") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
