import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import net.kyori.adventure.text.Component;
import net.kyori.adventure.text.format.NamedTextColor;
import net.kyori.adventure.text.format.TextColor;
import net.kyori.adventure.text.format.TextDecoration;
import net.kyori.adventure.text.minimessage.MiniMessage;
import net.kyori.adventure.text.minimessage.tag.Tag;
import net.kyori.adventure.text.minimessage.tag.resolver.Placeholder;
import net.kyori.adventure.text.minimessage.tag.resolver.TagResolver;
import net.kyori.adventure.text.serializer.gson.GsonComponentSerializer;
import net.kyori.adventure.text.serializer.json.JSONOptions;
import net.kyori.adventure.text.serializer.legacy.LegacyComponentSerializer;

/** Answers one JSON question a line with what Adventure makes of it. */
public final class Oracle {
  private static final MiniMessage LENIENT = MiniMessage.miniMessage();
  private static final MiniMessage STRICT = MiniMessage.builder().strict(true).build();
  private static final GsonComponentSerializer GSON = GsonComponentSerializer.gson();
  private static final LegacyComponentSerializer LEGACY =
      LegacyComponentSerializer.builder().character('&').hexColors().build();

  /** The twin of `customTags` in generators.ts. */
  private static final TagResolver CUSTOM = TagResolver.resolver(
      Placeholder.parsed("rank", "<gold>[VIP] "),
      Placeholder.parsed("hue", "aqua"),
      Placeholder.parsed("again", "<rank><i>"),
      Placeholder.unparsed("said", "<b>hi\\"),
      Placeholder.component("who", Component.text("Al").decorate(TextDecoration.BOLD).append(Component.text("ice"))),
      Placeholder.styling("loud", NamedTextColor.RED, TextDecoration.UNDERLINED),
      TagResolver.resolver("lead", Tag.inserting(Component.text("»", NamedTextColor.GREEN))),
      TagResolver.resolver("twice", (args, context) -> {
        Component once = context.deserialize(args.pop().value());
        return Tag.selfClosingInserting(Component.empty().append(once).append(once));
      }),
      TagResolver.resolver("sum", (args, context) -> {
        int sum = 0;
        while (args.hasNext()) sum += args.pop().asInt().orElse(0);
        return Tag.preProcessParsed(Integer.toString(sum));
      }));

  public static void main(String[] args) throws Exception {
    var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    var out = new PrintStream(System.out, false, StandardCharsets.UTF_8);
    for (String line; (line = in.readLine()) != null; ) {
      JsonObject question = new JsonParser().parse(line).getAsJsonObject();
      JsonObject reply = new JsonObject();
      try {
        reply.addProperty("output", answer(question.get("ask").getAsString(), question.get("input").getAsString(), question.get("dataVersion")));
      } catch (RuntimeException error) {
        reply.addProperty("error", error.toString());
      }
      out.println(reply);
    }
    out.flush();
  }

  private static String answer(String ask, String input, JsonElement dataVersion) {
    return switch (ask) {
      case "minimessage" -> GSON.serialize(LENIENT.deserialize(input));
      case "strict" -> GSON.serialize(STRICT.deserialize(input));
      case "custom" -> GSON.serialize(LENIENT.deserialize(input, CUSTOM));
      case "strip" -> LENIENT.stripTags(input);
      case "escape" -> LENIENT.escapeTags(input);
      case "legacy" -> GSON.serialize(LEGACY.deserialize(input));
      case "nearest" -> NamedTextColor.nearestTo(TextColor.fromHexString(input)).toString();
      case "json" -> GSON.serialize(GSON.deserialize(input));
      case "json-for-era" -> GsonComponentSerializer.builder()
          .options(JSONOptions.byDataVersion().at(dataVersion.getAsInt()))
          .build()
          .serialize(GSON.deserialize(input));
      default -> throw new AssertionError(ask);
    };
  }
}
