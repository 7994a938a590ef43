import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import net.minestom.server.MinecraftServer;
import net.minestom.server.command.builder.Command;
import net.minestom.server.command.builder.arguments.ArgumentType;
import net.minestom.server.command.builder.suggestion.SuggestionEntry;
import net.minestom.server.entity.Player;

/** Player commands that take plain words, as Bukkit's do. */
public final class Commands {
    public static void register(String name, BiConsumer<Player, List<String>> run) {
        register(name, player -> List.of(), run);
    }

    public static void register(
            String name, Function<Player, Collection<String>> suggest, BiConsumer<Player, List<String>> run) {
        var words = ArgumentType.StringArray("words");
        words.setSuggestionCallback((sender, context, suggestion) -> {
            if (!(sender instanceof Player player)) return;
            String input = context.getInput();
            // Minestom marks an empty last word with a NUL.
            String start = input.substring(input.lastIndexOf(' ') + 1).replace("\0", "");
            for (String word : suggest.apply(player)) {
                if (word.regionMatches(true, 0, start, 0, start.length())) suggestion.addEntry(new SuggestionEntry(word));
            }
        });
        var command = new Command(name);
        command.setDefaultExecutor((sender, context) -> {
            if (sender instanceof Player player) run.accept(player, List.of());
        });
        command.addSyntax((sender, context) -> {
            if (sender instanceof Player player) run.accept(player, List.of(context.get(words)));
        }, words);
        MinecraftServer.getCommandManager().register(command);
    }
}
