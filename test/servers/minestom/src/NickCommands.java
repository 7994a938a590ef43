import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import net.kyori.adventure.text.Component;
import net.kyori.adventure.text.format.NamedTextColor;
import net.minestom.server.entity.Player;

/** Nicked's five commands. A player whose name starts with Guest may use none of them. */
final class NickCommands {
    private static final List<String> POOL = List.of("Notch", "jeb_", "Dinnerbone", "Herobrine", "Dream", "Technoblade");
    private static final Random RANDOM = new Random(1);

    static void register() {
        register("nick", null, NickCommands::nick);
        register("unnick", null, (player, words) -> unnick(player));
        register("nickother", player -> player.nameOn("suggestion"), NickCommands::nickOther);
        register("nickall", null, (player, words) -> nickAll(player));
        register("realname", Player::getUsername, NickCommands::realName);
    }

    private static void register(String name, Function<NickPlayer, String> suggested, BiConsumer<NickPlayer, List<String>> run) {
        Commands.register(name, player -> suggested == null ? List.of() : NickPlugin.names(suggested), (sender, words) -> {
            NickPlayer player = (NickPlayer) sender;
            if (player.realName.startsWith("Guest")) reply(player, "You do not have permission to do that.");
            else run.accept(player, words);
        });
    }

    private static void reply(Player player, String message) {
        player.sendMessage(Component.textOfChildren(Component.text("[Nicked] ", NamedTextColor.GOLD), Component.text(message)));
    }

    private static String randomNick() {
        return POOL.get(RANDOM.nextInt(POOL.size()));
    }

    private static boolean accepts(Player sender, String nick) {
        if (nick.matches("[a-zA-Z0-9_]{3,16}")) return true;
        reply(sender, "'" + nick + "' is not a valid Minecraft username (3-16 chars, alphanumeric + underscores).");
        return false;
    }

    static void apply(NickPlayer player, String nick) {
        reply(player, "You are now nicked as " + nick + ".");
        player.wear(nick);
    }

    private static void nick(NickPlayer player, List<String> words) {
        if (words.size() > 1) reply(player, "Usage: /nick <name> or /nick (to random nick / unnick)");
        else if (words.isEmpty() && player.nick != null) unnick(player);
        else if (words.isEmpty()) apply(player, randomNick());
        else if (accepts(player, words.getFirst())) apply(player, words.getFirst());
    }

    private static void unnick(NickPlayer player) {
        if (player.nick == null) {
            reply(player, "You are not currently nicked.");
            return;
        }
        player.wear(null);
        reply(player, "Your nick has been removed. You are now " + player.realName + " again.");
    }

    private static void nickOther(NickPlayer sender, List<String> words) {
        if (words.size() != 2) {
            reply(sender, "Usage: /nickother <player> <nick>");
            return;
        }
        String nick = words.get(1);
        NickPlugin.find(words.getFirst(), player -> player.realName).ifPresentOrElse(target -> {
            if (!accepts(sender, nick)) return;
            apply(target, nick);
            reply(sender, "Nicked " + target.realName + " as " + nick + ".");
        }, () -> reply(sender, "Player '" + words.getFirst() + "' not found."));
    }

    private static void nickAll(NickPlayer sender) {
        for (NickPlayer player : NickPlugin.players()) player.wear(randomNick());
        reply(sender, "All online players have been randomly nicked.");
    }

    private static void realName(NickPlayer sender, List<String> words) {
        if (words.isEmpty()) {
            reply(sender, "Usage: /realname <player>");
            return;
        }
        String name = words.getFirst();
        reply(sender, NickPlugin.find(name, Player::getUsername)
                .or(() -> NickPlugin.find(name, player -> player.realName))
                .map(found -> found.nick == null
                        ? found.realName + " is not nicked."
                        : found.nick + " is really " + found.realName + ".")
                .orElse("Player '" + name + "' not found."));
    }
}
