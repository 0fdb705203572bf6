package org.portdust.forecast.report;

import static java.lang.Math.min;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.portdust.core.input.TextFile;
import org.portdust.core.text.Digits;

/**
 * The styles and scripts of pages, put inside them so that a page is one file that opens offline.
 */
public final class Assets {
  static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/dist/leaflet";
  static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/uPlot";
  static final String OWN = "/org/portdust/forecast/report/";

  private Assets() {}

  /** The style of every page, and then some more resources, whole, with their tags. */
  public static String styles(String... more) {
    return inlined("style", OWN + "report.css", OWN + "plot.css") + inlined("style", more);
  }

  /** A page's JSON, with no character that could end the element round it, and then its scripts. */
  public static String scripts(String json, String... resources) {
    return "<script id=\"data\" type=\"application/json\">"
        + json.replace("<", "\\u003c")
        + "</script>\n"
        + inlined("script", resources);
  }

  /** Fills in a template of {@code src/main/jte}, which takes the page as its one parameter. */
  public static void render(String template, Object page, Writer out) throws IOException {
    StringOutput html = new StringOutput();
    TemplateEngine.createPrecompiled(ContentType.Html).render(template, page, html);
    out.write(html.toString());
  }

  /** The width of a bar, as CSS. */
  public static String width(double value, double whole) {
    return "width:"
        + Digits.fixed(whole > 0 && value > 0 ? min(100, 100 * value / whole) : 0, 1)
        + "%";
  }

  private static String inlined(String tag, String... resources) {
    return Arrays.stream(resources)
        .map(
            name ->
                "<"
                    + tag
                    + ">"
                    + TextFile.resource(name).text().replace("//# sourceMappingURL=", "// ")
                    + "</"
                    + tag
                    + ">\n")
        .collect(Collectors.joining());
  }
}
