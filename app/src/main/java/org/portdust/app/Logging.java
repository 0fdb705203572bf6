package org.portdust.app;

/**
 * Log4j2 takes longer to start than a small forecast takes to run, so its core is started only for
 * {@code --verbose}.
 */
final class Logging {
  private Logging() {}

  static void start(boolean verbose) {
    if (!verbose) {
      System.setProperty(
          "log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
      System.setProperty("org.apache.logging.log4j.simplelog.level", "OFF");
      System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
      System.setProperty("slf4j.internal.verbosity", "ERROR");
    }
  }
}
