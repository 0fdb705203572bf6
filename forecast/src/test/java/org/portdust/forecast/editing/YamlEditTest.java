package org.portdust.forecast.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.portdust.core.input.Location;
import org.portdust.core.input.TextFile;
import org.portdust.core.tree.Node;
import org.portdust.forecast.scenario.Draft;

class YamlEditTest {
  private static final Location HERE = new Location("test", 0);
  private static final String TEXT =
      """
      # The port 🚢
      name: Port   # its name
      site:
        crs: "EPSG:25831"   # zone 31

      sources:
        # The big one
        - id: crane
          x: 1     # east
          hours: ["06:00-14:00"]
        - {id: pile, x: 2}  # coal
        - id: road
          x: 3
      # The end
      """;

  private static Node parse(String text) {
    return Draft.parse(new TextFile(HERE, text));
  }

  /** The edit of the tree that a change by hand gives must be that change, to the letter. */
  private static void assertEditsLikeAHand(String from, String to) {
    String byHand = TEXT.replace(from, to);
    assertThat(byHand).isNotEqualTo(TEXT);
    assertThat(YamlEdit.rewrite(TEXT, parse(byHand))).isEqualTo(byHand);
  }

  @Test
  void onlyWhatChangesIsWritten() {
    assertEditsLikeAHand("x: 1 ", "x: 100 ");
    assertEditsLikeAHand("x: 2}", "x: 2, y: 4}");
    assertEditsLikeAHand("name: Port", "name: \"a: b\"");
    assertEditsLikeAHand("# zone 31\n", "# zone 31\n  land: land.geojson\n");
    assertEditsLikeAHand("    hours: [\"06:00-14:00\"]\n", "");
    assertEditsLikeAHand("  - {id: pile, x: 2}  # coal\n", "");
    assertEditsLikeAHand("  - id: road\n    x: 3\n", "");
    assertEditsLikeAHand(
        "    x: 3\n", "    x: 3\n    y: 4\n  - {id: ship, x: 5}\nrules:\n  - {id: stop}\n");
  }

  @Test
  void aChangeToAnAnchoredValueDoesNotReachItsAliases() {
    String text = "a: &same\n  x: 1\nb: *same\nc: {<<: *same, y: 2}\n";
    Node wanted = parse("{a: {x: 5}, b: {x: 1}, c: {x: 1, y: 2}}");
    assertThat(YamlEdit.same(parse(YamlEdit.rewrite(text, wanted)), wanted)).isTrue();
  }

  @Property(seed = "8", tries = 300)
  void anyTextReadsBackAsItWasTypedAndKeepsTheComments(@ForAll String typed) {
    Node wanted = parse(TEXT).with("name", Trees.text(typed.strip(), HERE));
    String edited = YamlEdit.rewrite(TEXT, wanted);
    assertThat(parse(edited).textOf("name")).isEqualTo(typed.strip());
    assertThat(edited).contains("# its name", "# The end");
  }

  @Property(seed = "8", tries = 200)
  void anyMixOfChangesGivesTheTreeAndKeepsTheOuterComments(@ForAll long seed) {
    Random random = new Random(seed);
    List<Node> sources = new ArrayList<>();
    for (Node source : parse(TEXT).itemsOf("sources")) {
      Node changed = source.keeping(key -> random.nextInt(4) > 0);
      if (random.nextInt(4) > 0) {
        sources.add(
            random.nextBoolean() ? changed : changed.with("line", parse("[[1, 2], [3, 4]]")));
      }
    }
    if (random.nextBoolean()) {
      sources.add(random.nextInt(sources.size() + 1), parse("{id: new}"));
    }
    Node wanted = parse(TEXT).with("sources", new Node.Sequence(HERE, sources));
    String edited = YamlEdit.rewrite(TEXT, wanted);
    assertThat(YamlEdit.same(parse(edited), wanted)).as(edited).isTrue();
    assertThat(edited).contains("# The port 🚢", "# zone 31", "# The end");
  }
}
